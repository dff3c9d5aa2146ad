//! io/write/mod

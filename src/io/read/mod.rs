//! io/read/mod

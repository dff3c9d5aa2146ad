//! web/plot/mod

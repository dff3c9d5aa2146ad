//! web/read

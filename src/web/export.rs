//! web/export

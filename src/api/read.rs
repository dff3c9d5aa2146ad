//! api/read

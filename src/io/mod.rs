//! Readers of stresses, and writers of results.

pub mod read;
pub mod write;

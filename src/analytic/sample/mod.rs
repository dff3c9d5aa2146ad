//! Samples of many grains, each of which is a homogeneous crystal.

mod powder;

pub use powder::Powder;

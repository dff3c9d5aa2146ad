//! Names and shapes of earlier releases that the code has outgrown. Each layer re-exports its
//! part from where it was released, and nothing else in the crate uses them.

pub(crate) mod analytic;
pub(crate) mod fem;
pub(crate) mod model;
pub(crate) mod read;

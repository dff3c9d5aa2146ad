//! api/analytic/mod

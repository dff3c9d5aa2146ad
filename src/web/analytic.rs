//! web/analytic

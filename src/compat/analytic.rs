//! What `omegalab::analytic` released.

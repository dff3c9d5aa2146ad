//! What `omegalab::fem` released.

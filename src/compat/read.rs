//! What `omegalab::io::read` released.

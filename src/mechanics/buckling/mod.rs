//! The stability of a compressed bar.

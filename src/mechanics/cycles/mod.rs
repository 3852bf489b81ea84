//! Stress cycles, and the safety that they leave against fatigue.

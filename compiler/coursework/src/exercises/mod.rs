//! A test suite for the slice of the language that a grammar describes.

"""The recorder for chrono, the Rust library that defines Databend's patterns."""

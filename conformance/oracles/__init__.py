"""Recorders that put seeded questions to the real systems. See docs/recording.md."""

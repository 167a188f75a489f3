"""Tests of the recorders that need no real system."""

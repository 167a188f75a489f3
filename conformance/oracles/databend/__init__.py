"""The recorder for Databend's embedded engine."""

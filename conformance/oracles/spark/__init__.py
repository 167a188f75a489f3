"""The recorder for Apache Spark."""

"""What every recorder needs."""

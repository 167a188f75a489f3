"""Every transition of every zone, as java.time has it."""

"""Faults in clause files that load."""

"""Calculation reports. One document is composed from the results, and each format only writes it out."""

"""The back end for many members at once."""

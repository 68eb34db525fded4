"""Gaps and overlaps between cases, proved from their conditions alone."""

"""Whether the examples notice small changes to the clauses."""

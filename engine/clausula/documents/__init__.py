"""What is said of a result and of a rule, in no format and no language. Each medium only lays these out."""

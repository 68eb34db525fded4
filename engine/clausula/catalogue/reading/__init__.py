"""A clause file from its YAML; the bodies of rules are read by their constructs."""

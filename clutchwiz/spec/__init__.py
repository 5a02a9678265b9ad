"""What the user asks for: fields, units, and reading and writing YAML."""

"""Moving off: engagement dynamics, drivers, and the conduction of the heat."""

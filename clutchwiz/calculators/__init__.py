"""One machine element at a time, on the formulas that the design uses."""

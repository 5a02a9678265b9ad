"""Results to blocks, and blocks to the terminal, text, HTML and PDF. Nothing is sized here."""

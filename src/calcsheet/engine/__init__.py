"""Units, expressions, numbers and the Sheet record. Knows no steel and no HTML."""

"""EN 1993-1-1:2005, general rules."""

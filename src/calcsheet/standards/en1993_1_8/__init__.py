"""EN 1993-1-8:2005 with AC:2009, design of joints."""

"""Living with other programs on one disk. It needs only the standard library, so `run.py` uses it too."""

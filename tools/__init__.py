"""Set-up and upkeep, for `run.py`. None of it is installed with calcsheet."""

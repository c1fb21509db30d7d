"""Reading TOML, CSV, xlsx and Python scripts into the calculations of a job."""

"""Write the record and the HTML of every sample into a new folder, so that two Pythons can be compared."""

import sys
import warnings
from pathlib import Path

import calcsheet

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
PATTERNS = ("*.toml", "*.py", "worksheets/*.toml", "job/job.toml", "frame/frame.toml")

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir()
    warnings.simplefilter("ignore")
    for sample in (path for pattern in PATTERNS for path in SAMPLES.glob(pattern)):
        calcsheet.build(sample, [folder / f"{sample.name}.json", folder / f"{sample.name}.html"])

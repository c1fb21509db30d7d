"""The same steps by handcalcs, pint and pdflatex: python steps_handcalcs.py COUNT OUT.pdf"""

import subprocess
import sys
from pathlib import Path

import pint
from handcalcs.decorator import handcalc

units = pint.UnitRegistry()
units.formatter.default_format = "~"


@handcalc(precision=2)
def bearing(k_1, alpha_b, f_u, d, t, gamma_M2):
    F_b_Rd = k_1 * alpha_b * f_u * d * t / gamma_M2
    return F_b_Rd


values = (2.5, 0.7576, 430 * units.MPa, 20 * units.mm, 12 * units.mm, 1.25)
steps = [f"\\[{bearing(*values)[0].strip().strip('$')}\\]" for _ in range(int(sys.argv[1]))]
source = Path(sys.argv[2]).with_suffix(".tex")
source.write_text(
    "\n".join([r"\documentclass{article}\usepackage{amsmath}\begin{document}", *steps, r"\end{document}"])
)
command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", source.name]
subprocess.run(command, cwd=source.parent, check=True, stdout=subprocess.DEVNULL)

"""The same steps by efficalc, printed by Chromium: python steps_efficalc.py COUNT OUT.pdf MATHJAX.js"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from efficalc import Calculation, Input
from efficalc.report_builder import ReportBuilder


def calculation():
    k_1, alpha_b, gamma_M2 = Input("k_1", 2.5), Input(r"\alpha_b", 0.7576), Input(r"\gamma_{M2}", 1.25)
    f_u, d, t = Input("f_u", 430, "MPa"), Input("d", 20, "mm"), Input("t", 12, "mm")
    for number in range(int(sys.argv[1])):
        formula = k_1 * alpha_b * f_u * d * t / gamma_M2
        Calculation(f"F_{{b,Rd,{number}}}", formula, "N", reference="EN 1993-1-8 Table 3.4")


html = ReportBuilder(calculation).get_html_as_str()
html = re.sub(r'https://[^"]*mathjax[^"]*', Path(sys.argv[3]).as_uri(), html)
html = re.sub(r'<(script|link)[^>]*"https://[^>]*>(</script>)?', "", html)
page = Path(sys.argv[2]).with_suffix(".html")
page.write_text(html, encoding="utf-8")
with tempfile.TemporaryDirectory() as profile:
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --virtual-time-budget=20000"
    flags += " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [shutil.which("chromium"), *flags.split(), f"--user-data-dir={profile}"]
    subprocess.run(
        [*command, f"--print-to-pdf={sys.argv[2]}", page.as_uri()], check=True, capture_output=True
    )

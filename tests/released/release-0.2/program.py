"""A user's program for release 0.2. It uses what that release added, and must run unchanged on later ones."""

import json
import math
import tomllib
import warnings
from pathlib import Path

from calcsheet import Sheet, build, calculate, ceil, cot, running, save, total


def close(value, expected):
    return math.isclose(value, expected, rel_tol=1e-3)


sheet = Sheet("Column and pad", ref="R-2", units=["m", "kN/m2"], detail="compact")
f_ck = sheet.given("f_ck", "30 MPa")
f_ctm = sheet.step("f_ctm", 0.3 * f_ck ** (2 / 3), using=["MPa"], gives="MPa", unit="MPa")
assert close(f_ctm.quantity.m_as("MPa"), 2.896)
assert close(sheet.step("k_1", cot(sheet.given("theta", "30 deg"))).quantity.m, 1.732)
held = sheet.interpolate("k_2", sheet.given("x_1", 5), [(0, 10), (1, 20)], ends="hold")
assert held.quantity.m == 20

floors = sheet.rows(
    name="floors",
    rows=[["Level", "F [kN]", "N_Rd [kN]"], ["Roof", 180, 600], ["First", 340, 600]],
    caption="Floors",
    ref="Model",
)
N_Ed = floors.step("N_Ed", running(floors["F"]))
floors.check("Column", N_Ed <= floors["N_Rd"], when=floors["F"] > 0 * floors["N_Rd"])

p_a, t = sheet.given("p_a", "150 kN/m2"), sheet.given("t", "0.5 m")
gamma, module = sheet.given("gamma", "25 kN/m3"), sheet.given("a", "50 mm")
p = sheet.function(name="p", formula=lambda B: total(floors["F"]) / B**2 + gamma * t, note="Pressure")
B_req = sheet.solve(
    name="B_req", equation=lambda B: (p(B), p_a), between=(t, 10 * t), note="Side", unit="m", ref="Code 1",
    output=True,
)  # fmt: skip
B = sheet.step("B", ceil(B_req, module))
assert close(B.quantity.m_as("m"), 1.95)  # from the root of 520 / (150 - 12.5)
sheet.plot(formula=p, between=(2 * t, 2 * B), caption="Pressure against width", unit="kN/m2")
sheet.skip("Sliding", "there is no horizontal load")
assert (sheet.verdict, sheet.governing.name) == ("OK", "Column") and close(sheet.utilisation, 520 / 600)
for name in ("own.html", "own.json", "own.docx"):
    save(sheet, name)
[record] = json.loads(Path("own.json").read_text(encoding="utf-8"))["sheets"]
assert (record["skipped"], record["warnings"]) == (["Sliding"], [])

for name in ("beam", "fin-plate-notched", "moment-end-plate", "pad-footing"):
    assert calculate(f"{name}.toml").ok
beam = tomllib.loads(Path("beam.toml").read_text(encoding="utf-8"))
assert calculate(beam).utilisation == calculate("beam.toml").utilisation

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    record = build(
        file="frame/fin-plate.toml", output=["ends.json", "ends.docx"], schedule="frame/fin-plates.csv",
        loads="frame/forces.csv", cases="ULS*", working="governing", detail="summary",
    )  # fmt: skip
assert record["verdict"] == "OK" and all(one["export"]["program"] for one in record["sheets"])

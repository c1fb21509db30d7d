from ...drawing import marks
from ...drawing.canvas import INK, PLATE, SHADED, Canvas
from ...drawing.dimensions import dimensions
from .model import WeldedPlate


def draw(joint: WeldedPlate, canvas: Canvas) -> None:
    h, t, t_s, load = joint.plate.h.value, joint.plate.t.value, joint.support.t.value, joint.load
    letter, size = joint.weld.symbol
    reach, margin = canvas.paper(22), canvas.paper(7)
    canvas.rectangle((-t_s, -margin), (0, h + margin), SHADED)
    canvas.outline([(0, h), (0, 0), *marks.broken_edge(canvas, reach, 0, h)], PLATE)
    canvas.line((canvas.paper(0.5), 0), (canvas.paper(0.5), h), style="weld")
    dimensions(canvas, [0, h], -t_s, -5, vertical=True)
    knee = (canvas.paper(7), h + canvas.paper(6))
    marks.weld_symbol(
        canvas, (canvas.paper(1), 0.85 * h), knee, letter + canvas.number(size), both_sides=True
    )
    label = f"Support, {canvas.number(t_s)} thick"
    marks.callout(canvas, (-t_s / 2, -margin / 2), (-t_s, -margin - canvas.paper(6)), label)

    x = reach + canvas.paper(3)
    if load.N and load.N.value:
        marks.force(canvas, (x, h / 2), (1, 0), canvas.number(load.N), pulls=load.N.value > 0)
    if load.V and load.V.value:
        at = (x + canvas.paper(4), h / 2 + canvas.paper(7))
        marks.force(canvas, at, (0, 1), canvas.number(load.V), pulls=load.V.value < 0)
    if load.M and load.M.value:
        at = (x + canvas.paper(2), h / 2 - canvas.paper(9))
        marks.moment(canvas, at, canvas.number(load.M), load.M.value > 0)

    left, leg = canvas.bounds[2] + canvas.paper(14), max(size, canvas.paper(0.6))
    canvas.rectangle((left - leg, 0), (left + t + leg, h), INK, "thin")
    canvas.rectangle((left, 0), (left + t, h), PLATE)
    dimensions(canvas, [left, left + t], h, 5)
    canvas.text((left + t / 2, -canvas.paper(6)), "Section", away=(0, -1))

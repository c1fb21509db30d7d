from pathlib import Path

from ..kind import Kind
from .calculation import calculate
from .model import WeldedPlate

KIND = Kind(
    title="Plate welded end-on",
    summary="A plate fillet-welded end-on, under N, V and M",
    model=WeldedPlate,
    calculate=calculate,
    folder=Path(__file__).parent,
)

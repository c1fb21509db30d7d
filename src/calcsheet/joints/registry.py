"""The kinds, by name. Each is the KIND of the folder of that name, imported when it is first needed."""

from importlib import import_module

from ..engine.errors import quoted, refusal, suggestion
from .kind import Kind

NAMES = (
    "bolted-angle",
    "angle-tie",
    "bolted-splice",
    "bolt-group",
    "welded-plate",
    "welded-angle",
    "weld-group",
    "custom",
)


def find_kind(typed: object) -> Kind:
    name = "-".join(str(typed).lower().replace("_", " ").split())
    if name == "pack":
        raise refusal(
            "kind", 'a pack is a list of calculations. Write kind = "pack", then [[input]] and file = "...".'
        )
    if name not in NAMES:
        known = f"The kinds are {', '.join(NAMES)}."
        if typed is None:
            raise refusal("kind", f'missing. Start the file with a line such as kind = "{NAMES[0]}". {known}')
        raise refusal("kind", f"{quoted(typed)} is not a kind. {suggestion(name, NAMES, known)}")
    kind: Kind = import_module(f".{name.replace('-', '_')}", __package__).KIND
    return kind

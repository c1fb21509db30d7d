"""Annotations mean the same on every Python.

From 3.14 they are evaluated after the class's body has run. A field called `length` then hides the function
`length` from the annotation of every field, even those above it.
"""

import ast

from support import ROOT


def hidden_names(source):
    """Return each name that a class both binds and uses in an annotation of a field."""
    found = []
    for group in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ClassDef)):
        fields = [line for line in group.body if isinstance(line, ast.AnnAssign)]
        bound = {field.target.id for field in fields if field.value}
        bound |= {line.name for line in group.body if isinstance(line, ast.FunctionDef)}
        for line in group.body:
            if isinstance(line, ast.Assign):
                bound |= {target.id for target in line.targets if isinstance(target, ast.Name)}
        for field in fields:
            used = {node.id for node in ast.walk(field.annotation) if isinstance(node, ast.Name)}
            found += [f"{group.name}.{name}" for name in sorted(used & bound)]
    return sorted(set(found))


def test_a_hidden_name_is_found():
    source = "class Notch:\n  depth: Annotated[int, length()] = 0\n  length: int = 0\n  size: size"
    assert hidden_names(source) == ["Notch.length"]


def test_no_class_hides_a_name_from_its_annotations():
    found = {path: hidden_names(path.read_text(encoding="utf-8")) for path in (ROOT / "src").rglob("*.py")}
    assert {path.name: names for path, names in found.items() if names} == {}

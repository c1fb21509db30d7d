"""Text that any console can show."""

import codecs
import io
import sys
import unicodedata

_SIGNS = {
    "≤": "<=", "≥": ">=", "−": "-", "–": "-", "×": "x", "·": ".", "√": "sqrt", "⁻": "^-", "°": " deg",
    "′": "'", "λ": "lambda",
}  # fmt: skip


def _spelt(letter: str) -> str:
    name = unicodedata.name(letter, "").split()
    if letter not in _SIGNS and name[:1] == ["GREEK"] and name[-2] == "LETTER":
        return name[-1].title() if letter.isupper() else name[-1].lower()
    return (
        _SIGNS.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
    )


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


def spell_what_cannot_be_printed() -> None:
    """An old Windows console, or output sent to a file there, has no γ. It gets gamma."""
    codecs.register_error("calcsheet.spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="calcsheet.spell")


def harmless(text: str) -> str:
    """Text from someone else's PDF must not be able to steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)

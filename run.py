"""Set up, and then run a calcsheet command, or `sample`, `test`, `pdfa`, `wine`, `benchmark` or `lock`."""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
sys.path[:0] = [str(ROOT), str(ROOT / "src")]


def choose_python():
    """Go on with this Python if it is a tested one. Otherwise hand over to one that is, if there is any."""
    from tools import processes, pythons

    unusable, untested = pythons.why_unusable(), pythons.why_untested()
    if not unusable and not untested:
        return
    better = pythons.find_supported()
    if better:
        processes.hand_over(*better, ROOT / "run.py", *sys.argv[1:])
    if unusable:
        print(unusable, pythons.GET_ONE, file=sys.stderr)
        sys.exit(2)
    print("Note:", untested, file=sys.stderr)


if __name__ == "__main__":
    try:
        choose_python()
        from tools.tasks import main  # only now, since an old Python could not read it

        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)

"""The commands. Each imports what it needs when it runs, so that --help and `check` start quickly."""

import atexit
import gc
import os
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ..disk.space import FULL_DISK, is_full_disk
from ..engine.errors import CalcsheetError
from ..engine.lean_pint import import_pint_without_dask
from ..version import __version__
from . import paths
from .console import harmless, spell_what_cannot_be_printed

PASSED, FAILED, REFUSED, INTERRUPTED = 0, 1, 2, 130

app = typer.Typer(
    help="Structural calculation sheets. Start with: calcsheet new bolted-angle",
    epilog="Exit status: 0 every check passes; 1 a check fails; 2 bad input, and nothing is written.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

Files = Annotated[
    list[Path],
    typer.Argument(metavar="FILE...", help="TOML input files, or Python scripts.", callback=paths.files),
]
Schedule = Annotated[
    Path | None,
    typer.Option(
        metavar="TABLE", callback=paths.one_file, help="Make one joint of each row, on FILE as base."
    ),
]
Loads = Annotated[
    Path | None,
    typer.Option(
        metavar="TABLE",
        callback=paths.one_file,
        help="Check every load case in this table, or in this analysis export.",
    ),
]
Cases = Annotated[
    list[str] | None,
    typer.Option("--cases", metavar="PATTERN", help='Use only these load cases, as "ULS*". May repeat.'),
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", metavar="TITLE=KEY", help="Read a column as a key: Fx=N, Fx=-N or Notes=ignore."
    ),
]
Jobs = Annotated[int | None, typer.Option(metavar="N", min=1, help="Processes to use.  [default: all cores]")]
Scheduler = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS", help="Print the PDFs on a Dask cluster that you trust."),
]
Detail = Annotated[
    str | None, typer.Option(metavar="LEVEL", help="full, compact or summary, in place of each file's own.")
]
Strict = Annotated[bool, typer.Option("--strict", help="A warning gives exit status 1.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"calcsheet {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    import_pint_without_dask()


def _mapping(columns: list[str] | None) -> dict[str, str]:
    for column in columns or []:
        if "=" not in column:
            raise CalcsheetError(f'--column {column}: write the title, = and the key, as in --column "Fx=N".')
    return {
        title.strip(): key.strip() for title, _, key in (column.rpartition("=") for column in columns or [])
    }


def _exit(record: dict[str, Any], strict: bool) -> typer.Exit:
    warned = any(sheet["warnings"] for sheet in record["sheets"])
    return typer.Exit(FAILED if record["verdict"] == "NOT OK" or (strict and warned) else PASSED)


@app.command()
def build(
    files: Files,
    output: Annotated[
        list[str] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="OUT",
            callback=paths.outputs,
            help="A .pdf, .docx, .html or .json file; a .csv or .xlsx register; or a folder. May repeat.",
        ),
    ] = None,
    schedule: Schedule = None,
    loads: Loads = None,
    cases: Cases = None,
    column: Columns = None,
    since: Annotated[
        Path | None,
        typer.Option(
            metavar="OLD", callback=paths.one_file, help="Mark what changed since this PDF, record or input."
        ),
    ] = None,
    working: Annotated[
        str | None,
        typer.Option(
            metavar="ROWS", help="governing: print a schedule as one table, and work its worst row. Or all."
        ),
    ] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    strict: Strict = False,
    detail: Detail = None,
) -> None:
    """Write the calculation sheets, as PDF unless -o says otherwise."""
    from ..pack.printer import printer_made_ready
    from ..pack.workers import all_cores

    to_pdf = any(Path(name).suffix.lower() in ("", ".pdf") for name in output or ["."])
    with printer_made_ready(to_pdf and (jobs or all_cores()) > 1 and not scheduler):
        from ..inputs.jobs import read_job
        from ..pack.building import build_job
        from ..pack.earlier import issue_before
        from . import reports

        with reports.workers(jobs, scheduler) as workers:
            tables = schedule, loads, _mapping(column)
            job = read_job(files, *tables, working, cases=cases or (), progress=workers.progress)
            job.print_at(detail)
            earlier = issue_before(job, since, workers, *tables) if since else None
            built = build_job(job, output or [], workers, earlier)
    reports.built(built)
    raise _exit(built.record, strict)


@app.command()
def check(
    files: Files,
    json: Annotated[bool, typer.Option("--json", help="Print the whole record as JSON.")] = False,
    schedule: Schedule = None,
    loads: Loads = None,
    cases: Cases = None,
    column: Columns = None,
    jobs: Jobs = None,
    strict: Strict = False,
) -> None:
    """Show the results here, without writing a sheet."""
    from ..inputs.jobs import read_job
    from ..pack.calculating import calculate_job
    from ..render.record import job_record, to_json
    from . import reports

    with reports.workers(jobs) as workers:
        job = read_job(files, schedule, loads, _mapping(column), cases=cases or (), progress=workers.progress)
        record = job_record(
            [sheet.record for sheet in calculate_job(job, workers, [".json"] if json else [])]
        )
    reports.notices(job.notices)
    if json:
        print(to_json(record).decode(), end="")
    elif len(record["sheets"]) == 1:
        reports.summary(record["sheets"][0])
    else:
        reports.register(record["sheets"])
    reports.warnings(record["sheets"])
    raise _exit(record, strict)


@app.command()
def issue(
    pack: Annotated[Path, typer.Argument(metavar="PACK", callback=paths.one_file, help="A pack file.")],
    revision: Annotated[str, typer.Option(metavar="REV", help="Such as P2.")],
    description: Annotated[str, typer.Option(metavar="TEXT", help="For the revision history.")],
    date: Annotated[str, typer.Option("--date", metavar="DATE", help="Today unless given.")] = "",
    since: Annotated[
        Path | None,
        typer.Option(
            metavar="OLD", callback=paths.one_file, help="The last issue's PDF, if it is not in issues/."
        ),
    ] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Freeze a revision: its PDF in issues/, with what changed, and its row in the pack's history."""
    from ..pack.issuing import issue_pack
    from . import reports

    with reports.workers(jobs, scheduler) as workers:
        built = issue_pack(pack, revision, description, workers, on=date, since=since)
    reports.built(built)
    raise _exit(built.record, strict=False)


@app.command()
def new(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="See calcsheet kinds; or pack.")],
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", callback=paths.new_file, help="KIND.toml unless named.")
    ] = None,
) -> None:
    """Write a starter file, with comments, that builds as it stands."""
    from ..pack.starters import write_pack, write_starter

    if kind.strip().lower() == "pack":
        path, listed = write_pack(file)
        names = ", ".join(one.name for one in listed)
        print(f'Wrote {path}, which lists {names}. Next: edit it, and run calcsheet build "{path}".')
        return
    path = write_starter(kind, file)
    print(f'Wrote {path}. Next: calcsheet preview "{path}", or edit it and run calcsheet build "{path}".')


@app.command()
def kinds() -> None:
    """List the kinds of calculation."""
    from ..solving.registry import NAMES, find_kind
    from ..solving.worksheets import WORKSHEETS, summary_of
    from . import reports

    reports.columns([(name, find_kind(name).summary) for name in NAMES])
    print("\nWorksheets to copy and change, with calcsheet new:")
    reports.columns([(name, summary_of(name)) for name in WORKSHEETS])


@app.command()
def preview(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            callback=paths.one_file,
            help="A file, a pack or a folder. Without one, the start page.",
        ),
    ] = None,
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="If busy, the next free one.")
    ] = 8350,
    open_browser: Annotated[bool, typer.Option("--open/--no-open", help="Open the browser.")] = True,
) -> None:
    """Open the app: the whole job in a browser, each sheet live beside its form."""
    from ..preview.serving import serve

    serve(file, port, open_browser)


@app.command()
def verify(pdf: Annotated[Path, typer.Argument(metavar="PDF", callback=paths.one_file)]) -> None:
    """Calculate again from the data in a PDF. Exit status: 0 it agrees; 1 it does not; 2 cannot tell."""
    from ..revisions.issue import read_issue
    from ..revisions.verify import verify_issue
    from . import reports

    try:
        issue = read_issue(pdf)
        found = verify_issue(issue)
    except CalcsheetError as error:
        raise CalcsheetError(
            *error.at(file=str(pdf)).problems, "Cannot tell whether the record agrees."
        ) from None
    reports.verification(issue, found)
    raise typer.Exit(FAILED if found.disagreements else PASSED)


@app.command()
def diff(
    old: Annotated[
        Path,
        typer.Argument(metavar="OLD", callback=paths.one_file, help="A PDF, a JSON record or an input file."),
    ],
    new: Annotated[Path, typer.Argument(metavar="NEW", callback=paths.one_file, help="The same.")],
    schedule: Schedule = None,
    loads: Loads = None,
    cases: Cases = None,
    column: Columns = None,
) -> None:
    """List what changed, old beside new. Exit status: 0 nothing; 1 something; 2 cannot tell."""
    from ..pack.earlier import load_issue
    from ..revisions.changes import changes
    from . import reports

    with reports.workers(None) as workers:
        found = changes(
            *(
                load_issue(path, workers, schedule, loads, _mapping(column), cases or ())
                for path in (old, new)
            )
        )
    reports.differences(found)
    raise typer.Exit(FAILED if found else PASSED)


def main() -> None:
    spell_what_cannot_be_printed()
    # Start-up makes many objects and no garbage, and at exit there is nothing worth collecting.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    try:
        app(prog_name="calcsheet", windows_expand_args=False)
    except CalcsheetError as error:
        print(*map(harmless, str(error).split("\n")), sep="\n", file=sys.stderr)
        sys.exit(REFUSED)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("CALCSHEET_DEBUG"):
            raise
        # Python's own status for a crash is 1, which here would mean that a sheet was written.
        if is_full_disk(error):
            print(FULL_DISK, file=sys.stderr)
            sys.exit(REFUSED)
        advice = "Please report it with your input file. Set CALCSHEET_DEBUG=1 to see the details."
        print(f"calcsheet failed ({type(error).__name__}: {error}). {advice}", file=sys.stderr)
        sys.exit(REFUSED)

"""From a job to its files."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

from ..engine.errors import CalcsheetError, Problem, located
from ..engine.front import Front
from ..inputs.jobs import Job, read_job
from ..render.html import pack_html
from ..render.pdf import print_pdf
from ..render.record import Record, job_record, to_json
from .calculating import Calculated, calculate_job
from .issue import Issue, attachments, read_issue
from .outputs import cannot_write, file_names, write_all
from .register import register_csv, register_xlsx
from .workers import Workers

_REGISTER_ROWS = 51  # on a page, if none wraps
_SUFFIXES = (".pdf", ".html", ".json", ".csv", ".xlsx")
_Printable = tuple[str, dict[str, bytes], str]  # the HTML, its attachments, and a name for messages


@dataclass(frozen=True)
class Built:
    record: Record
    files: list[Path]


def is_folder(output: str) -> bool:
    return output.endswith(("/", "\\")) or Path(output).is_dir() or not Path(output).suffix


def issue_of(job: Job, workers: Workers) -> Issue:
    sheets = calculate_job(job, workers, ["record"])
    return Issue(job_record([sheet.record for sheet in sheets]), [sheet.inputs for sheet in sheets])


def load_issue(
    path: Path, workers: Workers, schedule: Path | None = None, loads: Path | None = None,
    columns: Mapping[str, str] | None = None,
) -> Issue:  # fmt: skip
    """From a PDF, a record or an input file."""
    if path.suffix.lower() in (".pdf", ".json"):
        return read_issue(path)
    return issue_of(read_job([path], schedule, loads, columns), workers)


def build_job(job: Job, outputs: Sequence[str], workers: Workers, since: Path | None = None) -> Built:
    """Nothing is written unless all of it can be."""
    if not outputs:
        outputs = [f"{job.files[0].stem}.pdf"] if job.bound else ["."]
    folders = [Path(output) for output in outputs if is_folder(output)]
    targets = [Path(output) for output in outputs if not is_folder(output)]
    _require_usable(targets, folders, job)
    suffixes = {target.suffix.lower() for target in targets}
    bound = job.bound or len(job.sources) > 1
    forms = {"record"} | ({"pdf"} if folders or ".pdf" in suffixes else set())
    forms |= {"part" if bound else "html"} if ".html" in suffixes else set()
    earlier = load_issue(since, workers) if since else None
    sheets = calculate_job(job, workers, forms, earlier, _named(earlier))
    records = [sheet.record for sheet in sheets]
    if earlier and bound:
        job.notices += _withdrawn(earlier, records)

    pdfs = _printed(sheets, workers, cached=bound) if "pdf" in forms else []
    cover = job.cover or _common_cover(sheets)
    contents, pages = {}, None
    if ".pdf" in suffixes:
        contents[".pdf"], pages = _bound_pdf(cover, sheets, pdfs) if bound else (pdfs[0], [1])
    if ".html" in suffixes:
        parts = [sheet.html["part" if bound else "html"] for sheet in sheets]
        contents[".html"] = (
            pack_html(cover, records, _changed(sheets), parts=parts) if bound else parts[0]
        ).encode()
    if ".json" in suffixes:
        contents[".json"] = to_json(job_record(records))
    for suffix, register in ((".csv", register_csv), (".xlsx", register_xlsx)):
        if suffix in suffixes:
            contents[suffix] = register(records, pages)

    files = {target: contents[target.suffix.lower()] for target in targets}
    taken = [
        target.stem for target in targets if target.suffix.lower() == ".pdf" and target.parent in folders
    ]
    labels = [(job.bound and sheet.front.ref) or sheet.name for sheet in sheets]
    names = file_names([*taken, *labels])[len(taken) :] if bound else file_names(labels)
    for folder in folders:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise cannot_write(folder, error) from None
        files |= {folder / f"{name}.pdf": pdf for name, pdf in zip(names, pdfs, strict=True)}
    write_all(files)
    return Built(job_record(records), list(files))


def _require_usable(targets: list[Path], folders: list[Path], job: Job) -> None:
    problems = [
        Problem(
            "this is a file, and not a folder. End the name in .pdf, or choose another.", file=str(folder)
        )
        for folder in folders
        if folder.is_file()
    ]
    for target in targets:
        if target.suffix.lower() not in _SUFFIXES:
            message = (
                f"cannot write this format. End the name in {', '.join(_SUFFIXES)}, or in / for a folder."
            )
        elif target.resolve() in {file.resolve() for file in job.files}:
            message = "this is one of the inputs, and would be overwritten. Choose another name."
        elif not target.parent.is_dir() and target.parent not in folders:
            message = "cannot be written, as its folder does not exist. Make the folder first."
        else:
            continue
        problems.append(Problem(message, file=str(target)))
    if problems:
        raise CalcsheetError(*job.problems, *problems)


def _named(earlier: Issue | None) -> str:
    if earlier is None:
        return ""
    revisions = {str(sheet.get("revision") or "") for sheet in earlier.sheets}
    return f"Rev {revisions.pop()}" if len(revisions) == 1 and "" not in revisions else "the earlier issue"


def _withdrawn(earlier: Issue, records: list[Record]) -> list[str]:
    """No bar can mark a calculation that is gone."""
    from .changes import label

    kept = set(map(label, records))
    gone = [name for name in map(label, earlier.sheets) if name not in kept]
    return [f"{name} was in {_named(earlier)}, and is not in this one." for name in gone]


def _changed(sheets: list[Calculated]) -> list[bool]:
    return [sheet.changed for sheet in sheets]


def _print(printable: _Printable) -> bytes:
    html, attached, name = printable
    with located(file=name):
        return print_pdf(html, attached)


def _printed(sheets: list[Calculated], workers: Workers, cached: bool) -> list[bytes]:
    printables = [
        (sheet.html["pdf"], attachments([sheet.record], [sheet.inputs]), sheet.front.ref or sheet.name)
        for sheet in sheets
    ]
    if not cached:
        return [pdf for _, pdf in workers.run("Printing", _print, printables, batch=1, local=False)]
    from .cache import Cache

    cache = Cache()
    pdfs = [cache.get(html, attached) or b"" for html, attached, _ in printables]
    missing = [index for index, pdf in enumerate(pdfs) if not pdf]
    for done, pdf in workers.run("Printing", _print, [printables[i] for i in missing], batch=1, local=False):
        pdfs[missing[done]] = pdf
        cache.put(*printables[missing[done]][:2], pdf)
    cache.prune()
    return pdfs


def _common_cover(sheets: list[Calculated]) -> Front:
    """Without a pack file, the cover says what all the title blocks agree on."""
    first = sheets[0].front
    agreed = {
        name: value
        for name, value in vars(first).items()
        if all(getattr(s.front, name) == value for s in sheets)
    }
    return replace(Front(**agreed), title="Calculations", ref="", notes=())


def _bound_pdf(cover: Front, sheets: list[Calculated], pdfs: list[bytes]) -> tuple[bytes, list[int]]:
    from .binding import bind, page_count

    records = [sheet.record for sheet in sheets]
    attached = attachments(records, [sheet.inputs for sheet in sheets])
    lengths = [page_count(pdf) for pdf in pdfs]
    # The register gives page numbers, which depend on its own length: guess that, and repeat if it was wrong.
    guess, found = 0, 1 + math.ceil((len(sheets) + 2) / _REGISTER_ROWS)
    while guess != found:
        guess = found
        pages = list(accumulate(lengths[:-1], initial=guess + 1))
        printed = print_pdf(pack_html(cover, records, _changed(sheets), pages=pages), attached)
        found = page_count(printed)
    return bind(printed, pdfs), pages

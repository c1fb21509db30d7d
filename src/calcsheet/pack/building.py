"""From a job to its files."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..inputs.jobs import Job
from ..render.record import Record, job_record
from ..revisions.changes import withdrawn
from ..revisions.issue import Issue
from .archive import require_outside_issues
from .assembly import Assembly
from .destinations import destinations_of, require_not_read
from .formats import FORMATS
from .outputs import write_all
from .printing import print_job
from .setting import assemble
from .workers import Workers


@dataclass(frozen=True)
class Built:
    record: Record
    files: list[Path]
    notices: list[str]


def build_job(job: Job, outputs: Sequence[str], workers: Workers, earlier: Issue | None = None) -> Built:
    """Calculate, print, assemble, write. Nothing is written unless all of it can be."""
    to = destinations_of(job, outputs)
    wanted = to.suffixes | ({".pdf"} if to.folders else set())

    assembly = assemble(job, workers, wanted, earlier)
    if ".pdf" in wanted:
        assembly = replace(assembly, printed=print_job(assembly, workers, whole=".pdf" in to.suffixes))

    contents = {suffix: FORMATS[suffix].assemble(assembly) for suffix in to.suffixes}
    files = {file: contents[file.suffix.lower()] for file in to.files}
    labels = [(job.bound and sheet.front.ref) or sheet.name for sheet in assembly.sheets]
    files |= to.in_folders(labels, assembly.printed.each, job.has_cover)

    require_not_read(files, job)  # the names in a folder are only known now
    for file in files:  # write_all would refuse too, but only after a folder had been made for it
        require_outside_issues(file)
    to.make_folders()
    write_all(files)
    return Built(
        job_record(assembly.calculation_records), list(files), job.notices + _gone(earlier, assembly)
    )


def _gone(earlier: Issue | None, assembly: Assembly) -> list[str]:
    if not (earlier and assembly.cover):
        return []
    gone = withdrawn(earlier, assembly.calculation_records)
    return [f"{name} was in {earlier.name}, and is not in this one." for name in gone]

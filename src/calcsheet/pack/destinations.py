"""Where the outputs of a job go."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..engine.errors import CalcsheetError, Problem
from ..inputs.jobs import Job
from .archive import require_outside_issues
from .file_names import file_names
from .formats import FORMATS
from .write_errors import cannot_create


@dataclass(frozen=True)
class Destinations:
    files: list[Path]
    folders: list[Path]  # each gets one PDF for each calculation

    @property
    def suffixes(self) -> set[str]:
        return {file.suffix.lower() for file in self.files}

    def in_folders(self, labels: list[str], pdfs: list[bytes], bound: bool) -> dict[Path, bytes]:
        taken = [f.stem for f in self.files if f.suffix.lower() == ".pdf" and f.parent in self.folders]
        taken = taken if bound else []  # the PDF of a lone sheet is the same in both places
        names = file_names([*taken, *labels])[len(taken) :]
        return {
            folder / f"{name}.pdf": pdf
            for folder in self.folders
            for name, pdf in zip(names, pdfs, strict=True)
        }

    def make_folders(self) -> None:
        for folder in self.folders:
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_create(folder, error) from None


def destinations_of(job: Job, outputs: Sequence[str]) -> Destinations:
    if not outputs:
        outputs = [f"{job.files[0].stem}.pdf"] if job.bound else ["."]
    folders = [Path(output) for output in outputs if _is_folder(output)]
    files = [Path(output) for output in outputs if not _is_folder(output)]
    _require_usable(files, folders, job)
    return Destinations(files, folders)


def _is_folder(output: str) -> bool:
    return output.endswith(("/", "\\")) or Path(output).is_dir() or not Path(output).suffix


def _require_usable(targets: list[Path], folders: list[Path], job: Job) -> None:
    problems = [
        Problem(
            "this is a file, and not a folder. End the name in .pdf, or choose another.", file=str(folder)
        )
        for folder in folders
        if folder.is_file()
    ]
    for target in targets:
        if target.suffix.lower() not in FORMATS:
            message = f"cannot write this format. End the name in {', '.join(FORMATS)}, or in / for a folder."
        elif not target.parent.is_dir() and target.parent not in folders:
            message = "cannot be written, as its folder does not exist. Make the folder first."
        else:
            continue
        problems.append(Problem(message, file=str(target)))
    if problems:
        raise CalcsheetError(*job.problems, *problems)
    require_not_read(targets, job)
    for target in targets:
        require_outside_issues(target)


def require_not_read(targets: Iterable[Path], job: Job) -> None:
    inputs = set(job.files)
    for target in filter(Path.exists, targets):
        if job.since and _is_same(target, job.since):
            fault = "this is the earlier issue that --since compares with"
        elif any(_is_same(target, file) for file in inputs):
            fault = "this is one of the inputs"
        else:
            continue
        message = f"{fault}, and would be overwritten. Choose another name with -o."
        raise CalcsheetError(*job.problems, Problem(message, file=str(target)))


def _is_same(target: Path, file: Path) -> bool:
    """The system is asked, since only it knows whether JOB.pdf is job.pdf."""
    return file.exists() and target.samefile(file)

import openpyxl
import pytest


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes text, bytes, or rows as a workbook, into a folder that is the current one."""
    monkeypatch.chdir(tmp_path)

    def write(name, content, encoding="utf-8"):
        if isinstance(content, list):
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            book.save(name)
        else:
            (tmp_path / name).write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return (tmp_path / name).relative_to(tmp_path)

    return write

import errno

import pytest

from calcsheet.disk.waiting import PATIENCE, patiently


def windows_error(code):
    error = OSError(errno.EINVAL, "as Windows says it")
    error.winerror = code
    return error


@pytest.mark.parametrize(
    ("error", "is_waited_for"),
    [
        (PermissionError(errno.EACCES, "Access is denied"), True),
        (OSError(errno.EBUSY, "Device or resource busy"), True),
        (windows_error(1224), True),
        (windows_error(87), False),
        (PermissionError(errno.EPERM, "Operation not permitted"), False),
        (FileNotFoundError(errno.ENOENT, "No such file"), False),
        (OSError(errno.ENOSPC, "No space left on device"), False),
    ],
)
def test_only_a_lock_is_waited_for_and_not_for_ever(disk, error, is_waited_for):
    def fail():
        raise error

    with pytest.raises(type(error)):
        patiently(fail)
    assert disk.waited == pytest.approx(PATIENCE if is_waited_for else 0, abs=0.2 if is_waited_for else 0)

import contextlib
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcsheet.disk.locks import Busy, exclusively


def test_a_lock_keeps_another_out_until_it_is_released(tmp_path, disk):
    with exclusively(tmp_path / "lock"), pytest.raises(Busy), exclusively(tmp_path / "lock"):
        pass
    with exclusively(tmp_path / "lock"):
        assert (tmp_path / "lock").exists()
    assert list(tmp_path.iterdir()) == []


def test_no_two_hold_it_though_each_removes_its_file(tmp_path, disk):
    inside, seen = [], set()

    def work(name):
        for _ in range(200):
            with contextlib.suppress(Busy), exclusively(tmp_path / "lock"):
                inside.append(name)
                time.sleep(0)  # lets the others run
                seen.add(len(inside))
                inside.remove(name)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, "abcd"))
    assert seen == {1}

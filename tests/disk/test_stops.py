import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcsheet.disk.stops import stops_held


def test_ctrl_c_comes_after_the_block_and_the_handler_is_put_back():
    done, usual = [], signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), stops_held():
            with stops_held():
                signal.raise_signal(signal.SIGINT)
            signal.raise_signal(signal.SIGINT)
            done.append(True)
        assert done and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, usual)


def test_another_thread_may_write_too():
    def write():
        with stops_held():
            return "written"

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(write).result() == "written"

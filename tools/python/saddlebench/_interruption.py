"""Ctrl-C during compiled work.

Python acts on a signal only while its main thread runs Python. So the work goes to another thread, and the main one
waits. An iteration ends at its next step. A factorisation cannot be ended, and runs out in the background.
"""

from __future__ import annotations

import atexit
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from ._core import Interruption

T = TypeVar("T")

_abandoned: list[threading.Event] = []


def interruptibly(work: Callable[[Interruption], T]) -> T:
    interruption = Interruption()
    if threading.current_thread() is not threading.main_thread():
        return work(interruption)
    outcome: Future[T] = Future()
    finished = threading.Event()

    def run() -> None:
        try:
            outcome.set_result(work(interruption))
        except BaseException as error:
            outcome.set_exception(error)
        finished.set()

    threading.Thread(target=run, name="saddlebench", daemon=True).start()
    try:
        # The signal may be delivered to another thread, which would not end a wait without a limit.
        while not finished.wait(0.05):
            pass
    except BaseException:
        interruption.request()
        _abandoned.append(finished)
        raise
    return outcome.result()


@atexit.register
def _cut_short_abandoned_work() -> None:
    """The compiled module makes the exit wait for its work. If Ctrl-C is what ends Python, that wait is not wanted."""
    was_interrupted = isinstance(getattr(sys, "last_value", None), KeyboardInterrupt)
    if not was_interrupted or all(finished.wait(1) for finished in _abandoned):
        return
    sys.stdout.flush()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.raise_signal(signal.SIGINT)

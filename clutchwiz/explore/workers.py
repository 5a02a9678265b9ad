"""Many like pieces of work, spread over the cores when that pays."""

import os
import signal
import time
from collections.abc import Callable, Generator, Sequence
from typing import Any, TypeVar

Result = TypeVar("Result")

_CHUNK = 25
_ALONE = 0.25  # s: work that would take longer than this goes to all cores

_adopted: list[Callable[[int], Any]] = []  # in a worker, the work that it was started with


def in_chunks(
    work: Callable[[int], Result], numbers: Sequence[int], all_cores: bool
) -> Generator[list[Result], None, None]:
    """The result for each number, in order. Only the command line asks for `all_cores`: a library
    must not start processes behind its caller's back."""
    chunks = (numbers[first : first + _CHUNK] for first in range(0, len(numbers), _CHUNK))
    began = time.perf_counter()
    yield list(map(work, next(chunks, ())))
    rest = (time.perf_counter() - began) * (len(numbers) / _CHUNK - 1)
    if not all_cores or _cores() == 1 or rest < _ALONE:
        yield from (list(map(work, chunk)) for chunk in chunks)
        return
    import multiprocessing

    with multiprocessing.Pool(_cores(), _adopt, (work,)) as pool:
        yield from pool.imap(_work, chunks)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _adopt(work: Callable[[int], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    _adopted.append(work)


def _work(chunk: Sequence[int]) -> list[Any]:
    return list(map(_adopted[0], chunk))

"""What the peers share. They take a job and give answers as lines of JSON, on stdin and stdout."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from types import SimpleNamespace
from typing import TypeVar

Result = TypeVar("Result")


def read() -> SimpleNamespace:
    return SimpleNamespace(**json.loads(sys.stdin.readline()))


def turns() -> Iterator[str]:
    """Yields each time that the benchmark asks for a run."""
    return iter(sys.stdin.readline, "")


def answer(**fields: object) -> None:
    print(json.dumps(fields), flush=True)


def timed(work: Callable[[], Result]) -> tuple[float, Result]:
    """The seconds that it takes, and its result."""
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result

"""What the peers share. They take a job and give answers as lines of JSON, on stdin and stdout."""
import json
import sys
import time
from types import SimpleNamespace


def read():
    return SimpleNamespace(**json.loads(sys.stdin.readline()))


def turns():
    """Yields each time that the benchmark asks for a run."""
    return iter(sys.stdin.readline, "")


def answer(**fields):
    print(json.dumps(fields), flush=True)


def timed(work):
    """The seconds that it takes, and its result."""
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result

"""What the peers share: a job comes as JSON on stdin, and its answer goes to stdout."""
import json
import sys
import time
from types import SimpleNamespace


def read():
    return SimpleNamespace(**json.load(sys.stdin))


def answer(**fields):
    print(json.dumps(fields))


def timed(runs, work):
    """The seconds of each run after one to warm up, and the last result."""
    seconds = []
    for _ in range(runs + 1):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return seconds[1:], result

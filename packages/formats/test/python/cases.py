"""Collects files with what reading them must give, and writes that list as cases.json."""
import atexit
import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

CASES: list[dict[str, Any]] = []
atexit.register(lambda: Path("cases.json").write_text(json.dumps(CASES)))


def gives(path: str, values: ArrayLike, labels: Any = None, says: str = "", within: float = 0,
          **options: Any) -> str:
    """The file holds these patterns, along the first axis. Booleans are bits, and numbers are raw."""
    array = np.asarray(values)
    rows = array.reshape(len(array), -1)
    is_bits = array.dtype == bool
    CASES.append({
        "path": path,
        "options": options if is_bits else {"raw": True, **options},
        "rows": (2 * rows - 1 if is_bits else rows).tolist(),
        "dimensions": array.shape[1:],
        "labels": None if labels is None else [str(label) for label in labels],
        "says": says,
        "within": within,
    })
    return path


def refused(path: str, cause: str, **options: Any) -> str:
    """The file is refused with a message that matches this regular expression."""
    CASES.append({"path": path, "options": options, "cause": cause})
    return path


def put(path: str, content: bytes) -> None:
    Path(path).write_bytes(content)


def get(path: str) -> bytes:
    return Path(path).read_bytes()

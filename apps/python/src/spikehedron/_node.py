"""Finds Node.js and the bundled command."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from functools import cache
from pathlib import Path

from ._errors import NodeNotFoundError, SpikehedronError

OLDEST_NODE = 20
HOW_TO_GET_NODE = (
    f"spikehedron needs Node.js {OLDEST_NODE} or later. Get it from https://nodejs.org, or with "
    "`conda install -c conda-forge nodejs`. If it is installed but not on PATH, set the "
    "environment variable SPIKEHEDRON_NODE to the path of the program."
)


def command_line() -> list[str]:
    """The arguments that start the command."""
    name = os.environ.get("SPIKEHEDRON_NODE") or "node"
    node = shutil.which(name)
    if node is None:
        raise NodeNotFoundError(f"The program {name} was not found. {HOW_TO_GET_NODE}")
    _check_version(node)
    return [node, str(_bundle())]


@cache
def _check_version(node: str) -> None:
    try:
        printed = subprocess.run(
            [node, "--version"], stdin=subprocess.DEVNULL, capture_output=True, check=False
        ).stdout
    except OSError as error:
        raise NodeNotFoundError(f"{node} cannot run: {error.strerror}. {HOW_TO_GET_NODE}") from None
    major = re.match(rb"v(\d+)\.", printed)
    if major is None:
        raise NodeNotFoundError(f"{node} is not Node.js. {HOW_TO_GET_NODE}")
    if int(major[1]) < OLDEST_NODE:
        raise NodeNotFoundError(f"{node} is Node.js {int(major[1])}. {HOW_TO_GET_NODE}")


def _bundle() -> Path:
    """A wheel carries the command. Imported from a checkout, the package uses that one's."""
    package = Path(__file__).resolve().parent
    for folder in (package / "command", package / "../../../../dist"):
        if (folder / "bin/main.js").is_file():
            return (folder / "bin/main.js").resolve()
    raise SpikehedronError(
        "The bundled command is missing. In a checkout, run `npm start` to build it. "
        "Otherwise, install the package again."
    )

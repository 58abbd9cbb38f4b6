"""Runs the command once, with its files in a temporary folder."""

from __future__ import annotations

import json
import os
import re
import subprocess
import tempfile
import traceback
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._errors import InputError, SpikehedronError, SpikehedronWarning
from ._node import command_line

#: The command ends with this line when the fault is its own, and not the input's.
UNEXPECTED = "This is unexpected."


@dataclass(frozen=True)
class Reply:
    """What the command printed."""

    #: Its JSON, or an empty dict if it printed none.
    data: dict[str, Any]
    #: What it said of its work, such as how it read the input.
    notes: tuple[str, ...]
    #: Why it refused, if it did.
    refusal: str | None


class Call:
    """One run of the command. Its inputs and outputs lie in `folder`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def run(
        self, command: str, flags: Sequence[str], paths: Sequence[str], *, may_refuse: bool = False
    ) -> Reply:
        """Raises the command's error, unless it `may_refuse` and has printed its JSON."""
        # After "--", no path can pass for a flag.
        code, stdout, stderr = _communicate([*command_line(), command, *flags, "--", *paths])
        said, *errors = re.split(
            r"^error: ", stderr.replace(f"{self.folder}{os.sep}", ""), maxsplit=1, flags=re.M
        )
        notes = []
        for line in said.splitlines():
            if line.startswith("warning: "):
                _warn(line.removeprefix("warning: "))
            elif line and not line.startswith("Wrote "):
                notes.append(line)

        refusal = errors[0].strip() if errors else None
        has_json = "--json" in flags and stdout.startswith("{")
        if code != 0:
            if refusal is None:
                raise SpikehedronError(f"The command ended with code {code}. {said}".strip())
            if UNEXPECTED in refusal:
                raise SpikehedronError(refusal)
            if not (may_refuse and has_json):
                raise InputError(refusal)
        return Reply(json.loads(stdout) if has_json else {}, tuple(notes), refusal)


@contextmanager
def new_call() -> Iterator[Call]:
    """A call whose files are deleted at the end, however it ends."""
    with tempfile.TemporaryDirectory(prefix="spikehedron-") as folder:
        yield Call(Path(folder))


def _communicate(arguments: list[str]) -> tuple[int, str, str]:
    # Jupyter sets FORCE_COLOR, which would put escape codes into the messages.
    environment = {name: value for name, value in os.environ.items() if name != "FORCE_COLOR"}
    try:
        child = subprocess.Popen(
            arguments,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=environment,
            encoding="utf-8",
            errors="replace",
        )
    except (OSError, ValueError) as error:
        raise InputError(f"The keywords cannot be passed to the command: {error}.") from None
    with child:
        try:
            stdout, stderr = child.communicate()
        except BaseException:
            # An interrupt. The child must be gone before its folder is deleted.
            child.kill()
            child.wait()
            raise
    return child.returncode, stdout, stderr


def _warn(message: str) -> None:
    """Warns at the first line of the stack that is not in this package."""
    package = Path(__file__).parent
    files = [Path(frame.filename) for frame in reversed(traceback.extract_stack())]
    inside = next((i for i, file in enumerate(files) if file.parent != package), 0)
    warnings.warn(message, SpikehedronWarning, stacklevel=inside + 1)

"""Memories: how to get one, and what it can do."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterable, Sequence
from copy import deepcopy
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import Data, FilePath, data_argument, flags_of, list_argument, path_argument
from ._call import Call, Reply, new_call
from ._errors import InputError
from ._layout import Batch, along_first_axis, batch_of
from ._results import Playback, Recall, Report, read_arrays, read_run

#: A picture shows this many cues, so drawing it need not recall the rest.
PICTURED_CUES = 10
#: Keywords that write files of their own, which drawing a result must not write again.
WRITING_KEYWORDS = ("picture", "record", "spikes", "tau")


def store(patterns: Data, *, labels: Iterable[object] | None = None, **keywords: Any) -> Memory:
    """Stores patterns in a spiking network.

    `patterns` is an array with one pattern for each step of its first axis, such as rows or
    pictures, or else the path of a file or folder. Keywords are the flags of `spikehedron store`,
    as in `shape="auto"`, `continuous=True` or `synapse=0.25`.
    """
    with new_call() as call:
        path = data_argument(call.folder, "patterns", patterns, labels, keywords.get("transpose"))
        return _learn(call, "store", [path], keywords)


def check(patterns: Data, *, labels: Iterable[object] | None = None, **keywords: Any) -> Report:
    """Finds out whether `store` would hold these patterns, and if not, why."""
    with new_call() as call:
        path = data_argument(call.folder, "patterns", patterns, labels, keywords.get("transpose"))
        flags = ["--json", *flags_of(call.folder, keywords)]
        reply = call.run("check", flags, [path], may_refuse=True)
    return Report(reply.refusal is None, reply.refusal, reply.data, reply.notes)


def load(path: FilePath) -> Memory:
    """Opens a memory file that `Memory.save` or the command wrote."""
    with new_call() as call:
        reply = call.run("info", ["--json"], [path_argument(path)])
    return Memory(Path(path).read_bytes(), reply)


def _learn(call: Call, command: str, paths: Sequence[str], keywords: dict[str, Any]) -> Memory:
    output = call.folder / "learned.npz"
    flags = ["--json", f"--output={output}", *flags_of(call.folder, keywords)]
    reply = call.run(command, flags, paths)
    return Memory(output.read_bytes(), reply)


class Memory:
    """Patterns in a spiking network, from `store` or `load`. It never changes, and needs no file."""

    __module__ = "spikehedron"

    def __init__(self, file: bytes, reply: Reply) -> None:
        self._file = file
        #: All that `info --json` says, such as "neurons", "shape", "reset" and "labels".
        self.info = {name: value for name, value in reply.data.items() if name != "file"}
        #: How the patterns were read, and what was chosen for them.
        self.notes = reply.notes

    def __len__(self) -> int:
        return int(self.info["patterns"])

    def __repr__(self) -> str:
        kind = "frames in order" if "sequences" in self.info else "patterns"
        size = f"{len(self)} {kind} in {self.info['neurons']} neurons"
        return "\n".join([f"<spikehedron.Memory: {size}, shape {self.info['shape']}>", *self.notes])

    def recall(self, cues: Data, *, record: bool = False, **keywords: Any) -> Recall:
        """Starts the network at each cue, and reads from its spikes where it settles.

        `cues` is one cue or many. NaN, None or a masked entry is unknown. `record=True` keeps the
        spikes and the latent state of every cue. Other keywords are the flags of
        `spikehedron recall`, as in `flip=0.1` or `dead=0.2`.
        """
        pairs = None if keywords.get("whole") else self.info["pairs"]
        whole = self.info["convention"]
        cue_form, answer_form = (pairs["key"], pairs["value"]) if pairs else (whole, whole)
        batch = batch_of(cues, "cues", cue_form, deepcopy(keywords))
        with new_call() as call:
            output, runs = call.folder / "recalled.npy", call.folder / "runs"
            flags = ["--json", f"--output={output}", *_record_flag(record, f"{runs}{os.sep}")]
            reply = self._run(call, "recall", batch, flags)
            answers = along_first_axis(np.load(output), answer_form)
            results = reply.data["results"]

            def column(name: str, dtype: type | None) -> NDArray[Any]:
                return np.array([result[name] for result in results], dtype)

            shown = None if keywords.get("sequence") else min(len(results), PICTURED_CUES)
            return Recall(
                lambda: self._draw("recall", batch, {"take": shown} if shown else {}),
                states=batch.shaped_alike(answers, same_entries=not pairs),
                matches=column("match", None),
                labels=[result["label"] for result in results],
                confidence=column("confidence", float),
                familiar=column("familiar", bool),
                overlaps=column("overlap", float),
                spike_counts=column("spikes", np.int64),
                runs=[read_run(path) for path in sorted(runs.glob("*.npz"))],
                details=results,
                notes=reply.notes,
            )

    def play(self, cue: Data, *, record: bool = False, **keywords: Any) -> Playback:
        """Starts a sequence, stored with `in_order=True`, at one frame, and lets it run on.

        Keywords are the flags of `spikehedron play`, as in `steps=20`.
        """
        form = self.info["convention"]
        batch = batch_of(cue, "cue", form, deepcopy(keywords))
        with new_call() as call:
            output, run = call.folder / "frames.npy", call.folder / "run.npz"
            flags = ["--json", f"--output={output}", *_record_flag(record, str(run))]
            reply = self._run(call, "play", batch, flags)
            return Playback(
                lambda: self._draw("play", batch, {}),
                visited=np.array(reply.data["visited"], int),
                frames=along_first_axis(np.load(output), form),
                run=read_run(run) if record else None,
                notes=reply.notes,
            )

    def add(
        self, patterns: Data, *, labels: Iterable[object] | None = None, **keywords: Any
    ) -> Memory:
        """A new memory that holds these patterns too."""
        pairs = self.info["pairs"]
        form = pairs["key"] if pairs else self.info["convention"]
        batch = batch_of(patterns, "patterns", form, keywords)
        with new_call() as call:
            path = data_argument(call.folder, "patterns", batch.data, labels)
            return _learn(call, "add", [self._path_in(call), path], batch.keywords)

    def forget(self, indices: int | Iterable[int] = (), **keywords: Any) -> Memory:
        """A new memory without these patterns, or without those that have a `label`."""
        chosen = list_argument("indices", np.atleast_1d(np.array(indices)))
        with new_call() as call:
            paths = [self._path_in(call), *([chosen] if chosen else [])]
            return _learn(call, "forget", paths, keywords)

    def repair(self, **keywords: Any) -> Memory:
        """A new memory, learned around the neurons that `dead` or `dead_neurons` name."""
        with new_call() as call:
            return _learn(call, "repair", [self._path_in(call)], keywords)

    @cached_property
    def network(self) -> dict[str, NDArray[Any]]:
        """The network's arrays, as `export` writes them.

        "W" holds the weights, with one row per receiving neuron, "T" the thresholds, "I" the
        input, "E" the encoders and "D" the decoders.
        """
        with new_call() as call:
            output = call.folder / "network.npz"
            call.run("export", [f"--output={output}"], [self._path_in(call)])
            return read_arrays(output)

    def export(self, path: FilePath, **keywords: Any) -> None:
        """Writes the network as an npz or MAT file, or as a Brian2 script for ".py"."""
        with new_call() as call:
            flags = [f"--output={path_argument(path)}", *flags_of(call.folder, keywords)]
            call.run("export", flags, [self._path_in(call)])

    def save(self, path: FilePath) -> None:
        """Writes the memory file. An older file at `path` is replaced whole, or not at all."""
        target = Path(path).resolve()
        draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
        try:
            draft.write_bytes(self._file)
            draft.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        finally:
            draft.unlink(missing_ok=True)

    def _path_in(self, call: Call) -> str:
        path = call.folder / "memory.npz"
        path.write_bytes(self._file)
        return str(path)

    def _run(self, call: Call, command: str, batch: Batch, flags: Sequence[str]) -> Reply:
        paths = [self._path_in(call), data_argument(call.folder, "cues", batch.data)]
        return call.run(command, [*flags, *flags_of(call.folder, batch.keywords)], paths)

    def _draw(self, command: str, batch: Batch, more: dict[str, Any]) -> str:
        kept = {k: v for k, v in batch.keywords.items() if not k.startswith(WRITING_KEYWORDS)}
        with new_call() as call:
            picture = call.folder / "run.svg"
            flags = ["--json", f"--picture={picture}"]
            self._run(call, command, Batch(batch.data, {**kept, **more}), flags)
            return picture.read_text("utf-8")


def _record_flag(record: object, path: str) -> list[str]:
    if not isinstance(record, (bool, np.bool_)):
        raise InputError("record must be True or False. The recording comes back in the result.")
    return [f"--record={path}"] if record else []

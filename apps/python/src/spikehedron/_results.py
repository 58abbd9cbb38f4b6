"""What the calls give back. Times are in membrane time constants τ, and indices count from 0."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def read_arrays(path: Path) -> dict[str, NDArray[Any]]:
    with np.load(path, allow_pickle=False) as file:
        return dict(file)


@dataclass(frozen=True, eq=False)
class Run:
    """The recording of one run of the network."""

    #: When each spike happened, in order.
    spike_times: NDArray[np.float64]
    #: Which neuron fired it.
    spike_neurons: NDArray[np.int32]
    #: The times of the samples in `latents`, `voltages` and `rates`.
    times: NDArray[np.float64]
    #: The latent state, with one row per sample.
    latents: NDArray[np.float64]
    #: Each neuron's voltage at time 0.
    initial_voltages: NDArray[np.float64]
    duration: float
    #: One row per sample, with `record_voltages=True`.
    voltages: NDArray[np.float64] | None
    #: One row per sample, with `record_rates=True`.
    rates: NDArray[np.float64] | None

    def __repr__(self) -> str:
        return f"<spikehedron.Run: {len(self.spike_times)} spikes in {self.duration:g}τ>"


def read_run(path: Path) -> Run:
    arrays = read_arrays(path)
    return Run(
        spike_times=arrays["spike_times"],
        spike_neurons=arrays["spike_neurons"],
        times=arrays["t"],
        latents=arrays["y"],
        initial_voltages=arrays["v0"],
        duration=float(arrays["duration"]),
        voltages=arrays.get("voltages"),
        rates=arrays.get("rates"),
    )


@dataclass(frozen=True, eq=False)
class _Drawable:
    _draw: Callable[[], str] = field(repr=False)

    @cached_property
    def svg(self) -> str:
        """A picture of the run, as Jupyter shows it. The same seeded run is made again for it."""
        return self._draw()

    def _repr_svg_(self) -> str:
        return self.svg


@dataclass(frozen=True, eq=False, repr=False)
class Recall(_Drawable):
    """The answers to a batch of cues. All but `states` have one entry per cue, even for one cue."""

    #: What was recalled, shaped like the cues, with the values and type of the stored patterns.
    states: NDArray[Any]
    #: The index of the stored pattern that each cue led to. Where there is none, it is None,
    #: which cannot be mistaken for an index, and the array then has the type object.
    matches: NDArray[Any]
    #: The label of each match, or None.
    labels: list[str | None]
    #: How clearly each cue points at its answer, from 0 to 1.
    confidence: NDArray[np.float64]
    #: Whether each cue looks like a stored pattern. The network answers the others too.
    familiar: NDArray[np.bool_]
    #: The overlap of each answer with the nearest stored pattern, which is 1 at that pattern.
    overlaps: NDArray[np.float64]
    #: How many spikes each recall took.
    spike_counts: NDArray[np.int64]
    #: With `record=True`, one run per cue, or a single one for `sequence=True`.
    runs: list[Run]
    #: All that `recall --json` says of each cue.
    details: list[dict[str, Any]]
    #: How the cues were read.
    notes: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.matches)

    def __repr__(self) -> str:
        matched = sum(match is not None for match in self.matches)
        familiar = int(self.familiar.sum())
        return f"<spikehedron.Recall: {matched} of {len(self)} matched, {familiar} familiar>"


@dataclass(frozen=True, eq=False, repr=False)
class Playback(_Drawable):
    """What a sequence played after its cue."""

    #: The stored frames that the read-out went through, in order.
    visited: NDArray[Any]
    #: The frames as they were read from the spikes, with the stored values and type.
    frames: NDArray[Any]
    #: The recording, with `record=True`.
    run: Run | None
    #: How the cue was read.
    notes: tuple[str, ...]

    def __repr__(self) -> str:
        return f"<spikehedron.Playback: {self.visited.tolist()}>"


@dataclass(frozen=True, eq=False, repr=False)
class Report:
    """Whether patterns can be stored. It is true if they can."""

    feasible: bool
    #: Why they cannot, and what to do about it.
    reason: str | None
    #: All that `check --json` says.
    details: dict[str, Any]
    #: How the patterns were read.
    notes: tuple[str, ...]

    def __bool__(self) -> bool:
        return self.feasible

    def __repr__(self) -> str:
        return f"<spikehedron.Report: {self.reason or 'The patterns can be stored.'}>"

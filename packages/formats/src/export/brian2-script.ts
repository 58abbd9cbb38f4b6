/** The Python program, around an npz in base64. */
export function brian2Script(archive: string): string {
  return String.raw`#!/usr/bin/env python3
"""A spikehedron memory in Brian2: recalls one cue, and prints the read-out as JSON.

    tau dv/dt = I - v;  when v[j] >= T[j], neuron j spikes and v += W[:, j]

CUE is an npy file, a text file, or a row typed as 0101?10. With none, a stored pattern is used.
"""
import argparse
import base64
import io
import json
import os
import re
import sys
import tempfile

import brian2 as b2
import numpy as np

TAU = 10 * b2.ms
WINDOW = 2  # The read-out averages the rates over the last 2 tau.


def simulate(data, v0, duration, dt, record=False):
    """Runs the network. Returns each neuron's recent rate per tau, and the spike monitor."""
    b2.defaultclock.dt = dt * TAU

    neurons = b2.NeuronGroup(
        len(v0),
        """dv/dt = (I - v) / tau : 1
           I : 1 (constant)
           T : 1 (constant)
           recent : integer""",
        threshold="v >= T",
        reset="recent += int(t >= start)",  # The reset of v is W[j, j].
        method="exact",
        namespace={"tau": TAU, "start": (duration - window(duration)) * TAU},
    )
    neurons.v, neurons.I, neurons.T = v0, data["I"], data["T"]
    synapses = b2.Synapses(neurons, neurons, "w : 1 (constant)", on_pre="v_post += w")
    synapses.connect()
    synapses.w = weights(data).T.ravel()  # Brian2 orders synapses by their sender.
    monitor = b2.SpikeMonitor(neurons, record=record)
    b2.Network(neurons, synapses, monitor).run(duration * TAU, namespace={})
    return neurons.recent[:] / window(duration), monitor


def window(duration):
    return min(WINDOW, duration / 2)


def weights(data):
    """W, with reset and inhibition. A row is a receiving neuron."""
    low_rank = data["weights_left"] @ data["weights_right"]
    return low_rank + sparse(data, "weights_sparse") + data["weights_offset"]


def sparse(data, name):
    matrix = np.zeros(data[name + "_shape"])
    rows = np.repeat(np.arange(len(matrix)), np.diff(data[name + "_indptr"]))
    matrix[rows, data[name + "_indices"]] = data[name + "_data"]
    return matrix


def alphabets(data):
    """For each entry of a pattern, its symbols and their points; None for a plain coordinate."""
    return [
        (data[f"alphabet_{site}_symbols"], data[f"alphabet_{site}_points"]) if site >= 0 else None
        for site in data["sites"]
    ]


def encode(data, pattern):
    """The latent point of a pattern. An unknown entry lies at the origin."""
    parts = []
    for value, alphabet in zip(pattern, alphabets(data)):
        if alphabet is None:
            parts.append([np.nan_to_num(value)])
            continue
        symbols, points = alphabet
        if not (value in symbols or value == 0 or np.isnan(value)):
            sys.exit(f"The cue holds {value:g}, but the symbols are {symbols.tolist()}.")
        parts.append((symbols == value) @ points)
    return np.concatenate(parts)


def decode(data, y):
    """The nearest symbol at each entry. A plain coordinate is given as it is."""
    state, start = [], 0
    for alphabet in alphabets(data):
        if alphabet is None:
            state.append(y[start])
            start += 1
        else:
            symbols, points = alphabet
            part = y[start : start + points.shape[1]]
            state.append(symbols[np.argmin(((points - part) ** 2).sum(axis=1))])
            start += len(part)
    return np.array(state)


def initial_voltages(data, cue):
    """rate * (E y - h), shifted so that the top neuron sits at its threshold."""
    cued = data["rate"] * (sparse(data, "encoders") @ encode(data, cue))
    cued[data["dead"]] = 0
    heights = cued - data["rate"] * data["thresholds"]
    heights += 1e-4 * (weights(data) @ np.maximum(cued, 0))  # This orders equal voltages.
    heights[data["dead"]] = heights.min() - data["rate"]
    return data["T"] + heights - heights.max()


def read_out(data, rates):
    D = data["decoders_left"] @ data["decoders_right"] + sparse(data, "decoders_sparse")
    y = D @ rates / data["rate"]
    state, patterns = decode(data, y), data["patterns"]
    # Symbols must be equal. Plain coordinates may be off by a tenth of their range.
    tolerance = 0.1 * np.abs(patterns).max() * (data["sites"] < 0)
    wrong = (np.abs(patterns - state) > tolerance).sum(axis=1)
    nearest = int(np.argmin(wrong))
    match = nearest if wrong[nearest] == 0 and y.any() else None
    point = encode(data, patterns[nearest])
    return {
        "match": match,
        "label": str(data["labels"][match]) if match is not None and len(data["labels"]) else None,
        "overlap": float(y @ point / (np.linalg.norm(y) * np.linalg.norm(point) or 1)),
        "state": [int(value) if value.is_integer() else value for value in state.tolist()],
    }


def read_cue(data, source):
    """Reads a cue in the values of the stored patterns. ? and NaN are unknown."""
    typed = False
    if source.endswith(".npy"):
        values = np.load(source).astype(float).ravel()
    else:
        if not re.fullmatch(r"[-+\d?.,;\s]+", source) or os.path.isfile(source):
            with open(source, encoding="utf-8-sig") as file:
                source = file.read()
        cells = re.split(r"\s*[,;]\s*|\s+", source.strip())
        typed = len(cells) == 1
        values = np.array([float("nan" if c in "?" else c) for c in (cells[0] if typed else cells)])
    if len(values) != len(data["sites"]):
        raise ValueError(f"it has {len(values)} entries, but the patterns have {len(data['sites'])}")

    binary = all(a is not None and sorted(a[0]) == [-1, 1] for a in alphabets(data))
    if not binary:
        return values
    low, high, threshold = data["user_levels"] if len(data["user_levels"]) else (-1, 1, 0)
    known = values[~np.isnan(values)]
    if typed or (threshold > 1 and np.isin(known, (0, 1)).all()):
        threshold = 0.5
    elif np.isin(known, (-1, 1)).all() and (known < low).any():
        threshold = 0
    elif ((known < low) | (known > high)).any():
        raise ValueError(f"its values must lie from {low:g} to {high:g}, as the patterns' did")
    elif threshold == 0:
        values[values == 0] = np.nan
    cue = np.where((values >= threshold) != data["user_inverted"], 1.0, -1.0)
    return np.where(np.isnan(values), np.nan, cue)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cue", nargs="?", metavar="CUE")
    parser.add_argument("--pattern", type=int, default=0, help="with no CUE, which one (0)")
    parser.add_argument("--duration", type=float, default=10, help="in units of tau (10)")
    parser.add_argument("--dt", type=float, default=1e-4, help="in units of tau (1e-4)")
    parser.add_argument("--target", choices=["auto", "numpy", "cython"], default="auto")
    parser.add_argument("--standalone", action="store_true", help="compile it all to C++")
    parser.add_argument("--spikes", metavar="FILE", help="save the spikes as an npz")
    options = parser.parse_args()
    data = load()
    if not 0 < options.dt < options.duration:
        parser.error("--dt must be above 0, and below --duration")
    if not 0 <= options.pattern < len(data["patterns"]):
        parser.error(f"--pattern must be from 0 to {len(data['patterns']) - 1}")
    try:
        cue = read_cue(data, options.cue) if options.cue else data["patterns"][options.pattern]
    except (OSError, ValueError) as error:
        sys.exit(f"Cannot read the cue: {error}.")

    b2.prefs.codegen.target = options.target
    with tempfile.TemporaryDirectory() as folder:
        if options.standalone:
            b2.set_device("cpp_standalone", directory=folder)
        v0 = initial_voltages(data, cue)
        rates, monitor = simulate(data, v0, options.duration, options.dt, bool(options.spikes))
        if options.spikes:
            np.savez(options.spikes, spike_times=monitor.t[:] / TAU, spike_neurons=monitor.i[:])
        result = read_out(data, rates)
        result["spikes"] = int(monitor.num_spikes)
        result["seconds"] = getattr(b2.device, "_last_run_time", None)  # Without the set-up.
    print(json.dumps(result))


def load():
    """The arrays of the memory file, with the factors of W, and T and I."""
    return dict(np.load(io.BytesIO(base64.b64decode(ARRAYS))))


ARRAYS = """
${archive}
"""

if __name__ == "__main__":
    main()
`;
}

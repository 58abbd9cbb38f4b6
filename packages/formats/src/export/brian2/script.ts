import { CODEC_CODE } from "./codec-code.js";
import { CUE_CODE } from "./cue-code.js";
import { NETWORK_CODE } from "./network-code.js";
import { STATE_CODE } from "./state-code.js";

/** The Python program, around an npz in base64. */
export function brian2Script(archive: string): string {
  return String.raw`#!/usr/bin/env python3
"""A spikehedron memory in Brian2: recalls one cue, and prints the read-out as JSON.

    tau dv/dt = I - v;  when v[j] >= T[j], neuron j spikes and v += W[:, j]

With synapses that take time, only the reset W[j, j] acts at once. The other weights feed a current:

    tau dv/dt = I - v + g;  tau_s dg/dt = -g;  a delay after the spike, g += W[:, j] tau / tau_s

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


${NETWORK_CODE}

${CODEC_CODE}

${STATE_CODE}

${CUE_CODE}

def main():
    data = load()
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cue", nargs="?", metavar="CUE")
    parser.add_argument("--pattern", type=int, default=0, help="with no CUE, which one (0)")
    for name in ("duration", "dt"):
        usual = float(data[name])
        parser.add_argument(f"--{name}", type=float, default=usual, help=f"in tau ({usual:g})")
    parser.add_argument("--target", choices=["auto", "numpy", "cython"], default="auto")
    parser.add_argument("--standalone", action="store_true", help="compile it all to C++")
    parser.add_argument("--spikes", metavar="FILE", help="save the spikes as an npz")
    options = parser.parse_args()
    if not 0 < options.dt < options.duration:
        parser.error("--dt must be above 0, and below --duration")
    steps = data["delays"] / options.dt
    if not np.allclose(steps, steps.round(), rtol=0, atol=1e-6):
        parser.error(f"--dt must divide the delay, {data['delays'].max():g}")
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
        v0, x0 = initial_state(data, cue)
        rates, monitor = simulate(data, v0, x0, options.duration, options.dt, bool(options.spikes))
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

"""Store memories in a spiking neural network, and recall them from noisy cues.

    memory = spikehedron.store(pictures, shape="auto")
    result = memory.recall(cues)

The work is done by the `spikehedron` command, which comes with this package and runs on Node.js.
Every keyword is a flag of that command: `max_weight=2` is `--max-weight 2`. To list them, run
`python -m spikehedron store --help`, and the same for `check`, `recall` and `play`.
"""

from ._errors import InputError, NodeNotFoundError, SpikehedronError, SpikehedronWarning
from ._memory import Memory, check, load, store
from ._results import Playback, Recall, Report, Run

__all__ = [
    "InputError",
    "Memory",
    "NodeNotFoundError",
    "Playback",
    "Recall",
    "Report",
    "Run",
    "SpikehedronError",
    "SpikehedronWarning",
    "check",
    "load",
    "store",
]

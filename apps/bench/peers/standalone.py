"""Brian2 in C++ standalone mode, with its default compiler flags: built once, then run repeatedly."""

import tempfile
import time

import brian2 as b2

import job

TAU = 10 * b2.ms
#: For a group's equations and its reset. They count all spikes, and those that are read out.
COUNTERS = "\ntotal : integer\nrecent : integer"
COUNTING = "total += 1; recent += int(t >= counted_from)"

b2.set_device("cpp_standalone", build_on_run=False)


def serve(neurons: b2.NeuronGroup, others: list[b2.BrianObject], duration: float) -> None:
    """Compiles the network, and runs it at each turn."""
    start = time.perf_counter()
    b2.Network(neurons, *others).run(duration * TAU, namespace={})
    with tempfile.TemporaryDirectory() as folder:
        b2.device.build(directory=folder, run=False, with_output=False)
        compile_seconds = time.perf_counter() - start
        for _ in job.turns():
            b2.device.run(folder, with_output=False, run_args=[])
            job.answer(
                seconds=b2.device._last_run_time,  # The loop alone, without making the synapses.
                compileSeconds=compile_seconds,
                counts=neurons.recent[:].tolist(),
                spikes=int(neurons.total[:].sum()),
            )

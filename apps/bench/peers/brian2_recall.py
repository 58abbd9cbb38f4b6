"""Brian2 in C++ standalone mode, with its default compiler flags: built once, then run repeatedly."""

import tempfile
import time

import brian2 as b2
import numpy as np

import job

TAU = 10 * b2.ms

task = job.read()
network = np.load(task.network)
b2.set_device("cpp_standalone", build_on_run=False)
b2.defaultclock.dt = task.dt * TAU

start = time.perf_counter()
neurons = b2.NeuronGroup(
    len(task.voltages),
    """dv/dt = (I - v) / tau : 1
       I : 1 (constant)
       T : 1 (constant)
       total : integer
       recent : integer""",
    threshold="v >= T",
    reset="total += 1; recent += int(t >= counted_from)",  # The reset of v is W[j, j].
    method="euler",
    namespace={"tau": TAU, "counted_from": (task.duration - task.window) * TAU},
)
neurons.v, neurons.I, neurons.T = task.voltages, network["I"], network["T"]
synapses = b2.Synapses(neurons, neurons, "w : 1 (constant)", on_pre="v_post += w")
synapses.connect()
synapses.w = network["W"].T.ravel()  # Brian2 orders synapses by their sender.
b2.Network(neurons, synapses).run(task.duration * TAU, namespace={})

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

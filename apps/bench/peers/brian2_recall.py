"""The paper's network in Brian2, where each spike acts at once."""

import brian2 as b2
import numpy as np

import job
from standalone import COUNTERS, COUNTING, TAU, serve

task = job.read()
network = np.load(task.network)
b2.defaultclock.dt = task.dt * TAU

neurons = b2.NeuronGroup(
    len(task.voltages),
    "dv/dt = (I - v) / tau : 1\nI : 1 (constant)\nT : 1 (constant)" + COUNTERS,
    threshold="v >= T",
    reset=COUNTING,  # The reset of v is W[j, j].
    method="euler",
    namespace={"tau": TAU, "counted_from": (task.duration - task.window) * TAU},
)
neurons.v, neurons.I, neurons.T = task.voltages, network["I"], network["T"]
synapses = b2.Synapses(neurons, neurons, "w : 1 (constant)", on_pre="v_post += w")
synapses.connect()
synapses.w = network["W"].T.ravel()  # Brian2 orders synapses by their sender.
serve(neurons, [synapses], task.duration)

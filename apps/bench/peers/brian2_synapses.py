"""A cube with synapses in Brian2: with all N² of them, or through the factors of W = L R + S."""

import brian2 as b2
import numpy as np

import factors
import job
from standalone import COUNTERS, COUNTING, TAU, serve

task = job.read()
network = factors.read(task.folder)
size, rank = network.left.shape
b2.defaultclock.dt = task.dt * TAU
names = {
    "tau": TAU,
    "tau_s": task.synapse * TAU,
    "counted_from": (task.duration - task.window) * TAU,
}


def project(source: b2.NeuronGroup, target: b2.NeuronGroup, weights: factors.Array) -> b2.Synapses:
    """Each spike adds to the filtered input x of its targets, after the delay."""
    synapses = b2.Synapses(
        source, target, "w : 1 (constant)", on_pre="x_post += w", delay=task.delay * TAU
    )
    senders, receivers = np.nonzero(weights.T)
    synapses.connect(i=senders, j=receivers)
    synapses.w = weights[receivers, senders] / task.synapse
    target.x = weights @ network.rates
    return synapses


# Through the factors, each neuron reads the latents z = R x by itself, and adds up u = L z.
terms = range(rank if task.throughFactors else 0)
neurons = b2.NeuronGroup(
    size,
    "dv/dt = (I - v + x + u) / tau : 1\ndx/dt = -x / tau_s : 1\n"
    + "I : 1 (constant)\ngamma : 1 (constant)\n"
    + f"u = {' + '.join(f'l{k} * z{k}' for k in terms) or 0} : 1"
    + "".join(f"\nl{k} : 1 (constant)\nz{k} : 1 (linked)" for k in terms)
    + COUNTERS,
    threshold="v >= 1",
    reset=f"v -= gamma; {COUNTING}",
    method="euler",
    namespace=names,
)
neurons.v, neurons.I, neurons.gamma = network.voltages, network.input, network.resets

if task.throughFactors:
    latents = b2.NeuronGroup(rank, "dx/dt = -x / tau_s : 1", method="euler", namespace=names)
    for k in terms:
        setattr(neurons, f"l{k}", network.left[:, k])
        setattr(neurons, f"z{k}", b2.linked_var(latents, "x", index=np.full(size, k)))
    direct = project(neurons, neurons, network.sparse.toarray())
    others = [direct, latents, project(neurons, latents, network.right)]
else:
    weights = network.left @ network.right + network.sparse.toarray()
    others = [project(neurons, neurons, weights)]
serve(neurons, others, task.duration)

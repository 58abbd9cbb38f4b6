"""Euler's method in numpy: in place, with contiguous columns, the highest neuron firing first."""

import numpy as np

import job

task = job.read()
network = np.load(task.network)
columns = list(np.ascontiguousarray(network["W"].T))
threshold = network["T"]
step_input = task.dt * (network["I"] - threshold)


def recall() -> tuple[list[int], int]:
    margin = np.array(task.voltages) - threshold
    counts = [0] * len(margin)
    decay = 1 - task.dt
    steps = round(task.duration / task.dt)
    first_counted = steps - round(task.window / task.dt)
    spikes = 0
    for step in range(steps):
        neuron = margin.argmax()
        while margin[neuron] >= 0:
            margin += columns[neuron]
            spikes += 1
            if step >= first_counted:
                counts[neuron] += 1
            neuron = margin.argmax()
        margin *= decay
        margin += step_input
    return counts, spikes


for _ in job.turns():
    seconds, (counts, spikes) = job.timed(recall)
    job.answer(seconds=seconds, counts=counts, spikes=spikes)

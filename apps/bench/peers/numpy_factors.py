"""A cube with synapses in numpy, through the factors, in float32 and in place.

No spike arrives sooner than the delay. So a delay's worth of steps takes one matrix product, and
runs on one block of neurons while that is in cache. The two neurons of a bit share their product.
"""

import math

import numpy as np
from numpy.typing import NDArray

import factors
import job

Floats = NDArray[np.float32]
BLOCK = 8192

task = job.read()
network = factors.read(task.folder)
bits = len(network.input) // 2
steps, lag = round(task.duration / task.dt), round(task.delay / task.dt) + 1
first_counted = steps - round(task.window / task.dt)
leak, fade = math.exp(-task.dt), math.exp(-task.dt / task.synapse)
# What a spike adds to a voltage within a step, and what a steady rate leaves in a synapse.
effect, held = (leak - fade) / (1 - task.synapse), task.synapse - task.dt
assert np.array_equal(network.left[:bits], -network.left[bits:])


class Block:
    """Some bits, with the neurons for +1 in row 0 of each array, and those for −1 in row 1."""

    def __init__(self, part: slice) -> None:
        def cut(values: factors.Array) -> Floats:
            pairs = values.reshape(*values.shape[:-1], 2, bits)
            return np.ascontiguousarray(pairs[..., part], np.float32)

        self.left = np.ascontiguousarray(effect * network.left[:bits][part].T, np.float32)
        self.right = np.ascontiguousarray(cut(network.right).reshape(len(self.left), -1).T)
        self.own, self.opposite, self.drive, self.resets, self.voltages, self.rates = map(
            cut, constants
        )

    def start(self) -> None:
        self.margin = self.voltages - 1
        self.direct = held * (self.own * self.rates + self.opposite * self.rates[::-1])
        self.spikes = np.tile(task.dt * self.rates, (lag, 1, 1))
        self.counts, self.scratch = np.zeros_like(self.rates), np.empty_like(self.rates)

    def advance(self, latents: Floats, first: int) -> Floats:
        """Runs a delay's worth of steps, and returns R times the spikes of each."""
        margin, direct, scratch = self.margin, self.direct, self.scratch
        for step, (shared, spikes) in enumerate(zip(latents @ self.left, self.spikes), first):
            if step == steps:
                break
            direct += np.multiply(self.own, spikes, out=scratch)
            direct += np.multiply(self.opposite, spikes[::-1], out=scratch)
            margin *= leak
            margin += self.drive
            margin += direct
            margin[0] += shared
            margin[1] -= shared
            direct *= fade
            np.copyto(spikes, margin >= 0)
            margin -= np.multiply(self.resets, spikes, out=scratch)
            if step >= first_counted:
                self.counts += spikes
        return self.sent()

    def sent(self) -> Floats:
        return np.asarray(np.matmul(self.spikes.reshape(lag, -1), self.right))


across = np.concatenate([network.sparse.diagonal(bits), network.sparse.diagonal(-bits)])
constants = (
    effect * network.sparse.diagonal(),
    effect * across,
    (1 - leak) * (network.input - 1),
    *(network.resets, network.voltages, network.rates),
)
blocks = [Block(slice(first, first + BLOCK)) for first in range(0, bits, BLOCK)]


def recall() -> Floats:
    for block in blocks:
        block.start()
    arriving = np.sum([block.sent() for block in blocks], axis=0)
    latent = held / task.dt * arriving[0]
    for first in range(0, steps, lag):
        for row in arriving:
            row += latent
            latent = fade * row
        arriving = np.sum([block.advance(arriving, first) for block in blocks], axis=0)
    return np.hstack([block.counts for block in blocks]).ravel()


for _ in job.turns():
    seconds, counts = job.timed(recall)
    job.answer(seconds=seconds, counts=counts.astype(int).tolist())

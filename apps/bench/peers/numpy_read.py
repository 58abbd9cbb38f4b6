"""Reads a table with numpy.loadtxt, told its delimiter and that it has no comments."""

import numpy as np

import job

task = job.read()
for _ in job.turns():
    seconds, table = job.timed(
        lambda: np.loadtxt(task.path, delimiter=task.delimiter, comments=None)
    )
    is_on = table >= task.threshold
    del table
    job.answer(seconds=seconds, on=is_on.sum(axis=0).tolist())

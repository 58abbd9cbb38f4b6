"""Reads a table with numpy.loadtxt, told its delimiter and that it has no comments."""

import time

import numpy as np

import job

task = job.read()
for _ in job.turns():
    start = time.process_time()
    table = np.loadtxt(task.path, delimiter=task.delimiter, comments=None)
    seconds = time.process_time() - start
    is_on = table >= task.threshold
    del table
    job.answer(seconds=seconds, on=is_on.sum(axis=0).tolist())

import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import spikehedron
from spikehedron._arguments import NEGATABLE_FLAGS

ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(spikehedron.__file__).parents[1])}


def command(*arguments):
    line = [sys.executable, "-m", "spikehedron", *arguments]
    return subprocess.run(line, env=ENVIRONMENT, capture_output=True, text=True)


def test_an_error_has_the_words_of_the_command(memory, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    memory.save("memory.npz")
    np.save("cues.npy", np.ones((2, 7)))
    printed = command("recall", "memory.npz", "cues.npy")
    with pytest.raises(spikehedron.InputError) as raised:
        memory.recall(np.ones((2, 7)))
    assert (printed.returncode, printed.stderr) == (1, f"error: {raised.value}\n")


@pytest.mark.parametrize(
    "keywords, words",
    [
        ({"flipp": 0.1}, "unknown option '--flipp"),
        ({"flip": 7}, "--flip"),
        ({"flip": "0.1; touch x"}, "0.1; touch x"),
        ({"flip": "\0"}, "null byte"),
        ({"output": "x.npy"}, "output is not a keyword"),
        ({"record": "run.npz"}, "True or False"),
        ({"dead_neurons": np.ones(192, bool)}, "flatnonzero"),
    ],
)
def test_a_bad_keyword_is_named(memory, cues, keywords, words):
    with pytest.raises(ValueError, match=re.escape(words)):
        memory.recall(cues, **keywords)
    assert os.listdir() == []


@pytest.mark.filterwarnings("ignore:Creating an ndarray from ragged")
@pytest.mark.parametrize("patterns", [[[0, 1], [1]], [], [[1j, 1]], [["a", "b"]], None, "no.csv"])
def test_what_is_no_array_of_numbers_is_refused(patterns):
    with pytest.raises(spikehedron.InputError, match="patterns|no.csv"):
        spikehedron.store(patterns)


def test_labels_must_fit_the_patterns(pictures):
    with pytest.raises(spikehedron.InputError, match="2 labels"):
        spikehedron.store(pictures, labels=["a", "b"])


def test_a_warning_of_the_command_points_at_the_caller(pictures):
    with pytest.warns(spikehedron.SpikehedronWarning) as caught:
        spikehedron.store(pictures, reset=9)
    assert caught[0].filename == __file__


def test_the_client_knows_each_flag_with_a_no_form():
    helps = "".join(command(name, "--help").stdout for name in ("store", "recall"))
    found = {flag.replace("-", "_") for flag in re.findall(r"--\[no-\]([\w-]+)", helps)}
    assert found == NEGATABLE_FLAGS


def test_a_missing_or_old_node_says_how_to_get_one(pictures, monkeypatch):
    monkeypatch.setenv("PATH", os.getcwd())
    with pytest.raises(spikehedron.NodeNotFoundError, match="not found.*nodejs.org"):
        spikehedron.store(pictures)
    Path("node").write_text("#!/bin/sh\necho v18.19.0\n")
    Path("node").chmod(0o755)
    with pytest.raises(spikehedron.NodeNotFoundError, match="is Node.js 18.*nodejs.org"):
        spikehedron.store(pictures)


def test_an_interrupt_stops_the_child(memory, pictures, temporary):
    memory.save("memory.npz")
    np.save("cues.npy", pictures)
    # The command writes down its process id as it starts.
    Path("note.cjs").write_text('require("fs").writeFileSync("pid", `${process.pid}\\n`)')
    script = """
import os, signal, spikehedron
signal.signal(signal.SIGINT, signal.default_int_handler)
memory = spikehedron.load("memory.npz")
os.environ["NODE_OPTIONS"] = "--require ./note.cjs"
memory.recall("cues.npy", method="euler", dt=1e-6, duration=1000)"""
    environment = {**ENVIRONMENT, "TMPDIR": str(temporary)}
    python = subprocess.Popen([sys.executable, "-c", script], env=environment, stderr=-1)
    while not (Path("pid").exists() and Path("pid").read_text()):
        assert python.poll() is None
        time.sleep(0.05)
    # Only Python gets the signal, as when Jupyter interrupts it.
    python.send_signal(signal.SIGINT)
    assert b"KeyboardInterrupt" in python.communicate(timeout=60)[1]
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)

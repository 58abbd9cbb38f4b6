import os
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import spikehedron


def test_a_saved_memory_opens_and_recalls(memory, cues):
    memory.save("-memory; touch x.npz")
    assert os.listdir() == ["-memory; touch x.npz"]
    loaded = spikehedron.load("-memory; touch x.npz")
    os.remove("-memory; touch x.npz")
    assert loaded.info["labels"] == memory.info["labels"]
    assert pickle.loads(pickle.dumps(loaded)).recall(cues).matches.tolist() == [0, 1, 2, 3, 4]


def test_a_failed_save_names_its_path_and_leaves_nothing(memory):
    os.mkdir("folder")
    with pytest.raises(OSError, match="'folder'"):
        memory.save("folder")
    assert os.listdir() == ["folder"]


@pytest.mark.parametrize(
    "convert", [np.ndarray.tolist, np.asfortranarray, pd.DataFrame, scipy.sparse.csr_matrix]
)
def test_any_array_is_stored(pictures, convert):
    rows = pictures.reshape(5, -1)
    np.testing.assert_array_equal(spikehedron.store(convert(rows)).recall(rows).states, rows)


def test_a_path_is_read_by_the_command(pictures):
    np.savetxt("rows.csv", pictures.reshape(5, -1), fmt="%d", delimiter=",")
    memory = spikehedron.store(Path("rows.csv"), rows=[0, 2, 3, 4])
    assert memory.recall("rows.csv", rows=[2, 4]).matches.tolist() == [1, 3]


def test_the_network_decodes_to_its_weights(memory):
    network, info = memory.network, memory.info
    expected = network["E"] @ network["D"]
    np.fill_diagonal(expected, -info["reset"])
    np.testing.assert_allclose(network["W"], expected - info["inhibition"], atol=1e-12)


def test_add_and_forget_give_new_memories(memory, pictures):
    fewer = memory.forget([0, 1])
    assert (len(memory), len(fewer)) == (5, 3)
    again = fewer.add(pictures[0], labels=["back"])
    assert again.recall(pictures[0]).labels == ["back"]
    assert memory.forget(label="--d").info["labels"] == ["a", "b", "$(c)", "é<5>"]


def test_repair_keeps_the_dead_neurons(memory):
    assert memory.repair(dead_neurons=np.array([3, 4, 5, 9])).info["dead"] == [3, 4, 5, 9]


def test_check_gives_a_verdict_and_not_an_error(pictures):
    assert spikehedron.check(pictures)
    report = spikehedron.check(np.random.default_rng(0).integers(0, 2, (40, 12)))
    assert not report and report.details["feasible"] is False
    assert "--shape" in report.reason

import tempfile

import numpy as np
import pytest

import spikehedron


@pytest.fixture(scope="session")
def pictures():
    return (255 * np.random.default_rng(0).integers(0, 2, (5, 8, 12))).astype(np.uint8)


@pytest.fixture(scope="session")
def memory(pictures):
    return spikehedron.store(pictures, labels=["a", "b", "$(c)", "--d", "é<5>"])


@pytest.fixture(scope="session")
def cues(pictures):
    damaged = pictures.copy()
    damaged[:, 0, :8] ^= 255
    return damaged


@pytest.fixture(autouse=True)
def temporary(tmp_path, monkeypatch):
    """Every test runs in an empty folder, and fails if it leaves a temporary file."""
    folder = tmp_path / "temporary files"
    work = tmp_path / "work"
    folder.mkdir()
    work.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.chdir(work)
    yield folder
    assert list(folder.iterdir()) == []

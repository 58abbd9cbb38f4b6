import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest

import spikehedron


def test_states_have_the_shape_values_and_type_of_the_cues(memory, pictures, cues):
    result = memory.recall(cues)
    np.testing.assert_array_equal(result.states, pictures)
    assert result.states.dtype == np.uint8
    assert result.matches.tolist() == [0, 1, 2, 3, 4]
    assert result.labels == ["a", "b", "$(c)", "--d", "é<5>"]
    assert result.familiar.all() and (result.confidence > 0.5).all()
    assert (result.spike_counts > 0).all() and result.runs == []


@pytest.mark.parametrize(
    "arrange",
    [lambda x: x[2], lambda x: x[2].ravel(), lambda x: x[2:3], lambda x: x.reshape(5, -1)],
    ids=["one picture", "one flat cue", "a batch of one", "flat rows"],
)
def test_any_layout_of_cues_comes_back_as_it_went_in(memory, pictures, cues, arrange):
    states = memory.recall(arrange(cues)).states
    assert states.shape == arrange(pictures).shape
    np.testing.assert_array_equal(states, arrange(pictures))


def test_columns_stay_columns_and_rows_stay_rows(pictures, cues):
    rows, damaged = pictures.reshape(5, -1), cues.reshape(5, -1)
    memory = spikehedron.store(rows.T, transpose=True)
    np.testing.assert_array_equal(memory.recall(damaged.T, transpose=True).states, rows.T)
    np.testing.assert_array_equal(memory.recall(damaged).states, rows)


def test_masked_entries_are_unknown_and_no_match_is_no_index(memory, pictures):
    hidden = np.zeros((2, 8, 12), bool)
    hidden[0, 4:] = hidden[1] = True
    # What lies under the mask is another pattern, and must not be seen.
    result = memory.recall(np.ma.array(np.where(hidden, pictures[1], pictures[3]), mask=hidden))
    assert result.matches.tolist() == [3, None]
    with pytest.raises(IndexError):
        pictures[result.matches]


def test_each_cue_of_a_batch_has_its_own_spikes(memory, pictures, cues):
    result = memory.recall(np.tile(cues, (3, 1, 1))[:12], record=True, record_voltages=True)
    assert [len(run.spike_times) for run in result.runs] == result.spike_counts.tolist()
    for i, run in enumerate(result.runs):
        late = run.spike_neurons[run.spike_times > run.duration - 2]
        decoded = memory.network["D"] @ np.bincount(late, minlength=memory.info["neurons"])
        np.testing.assert_array_equal(decoded > 0, pictures[i % 5].ravel() > 0)
        assert run.latents.shape == (len(run.times), 96)
        assert run.voltages.shape == (len(run.times), 192)


def test_neither_recording_nor_threads_change_a_result(memory, pictures):
    plain, threaded, recorded = (
        memory.recall(pictures, flip=0.1, seed=3, **more).spike_counts.tolist()
        for more in ({}, {"workers": 2}, {"record": True})
    )
    assert plain == threaded == recorded
    assert plain != memory.recall(pictures, flip=0.1, seed=4).spike_counts.tolist()


def test_a_result_draws_itself_without_writing_its_files_again(memory, cues, tmp_path):
    spikes = tmp_path / "spikes.csv"
    result = memory.recall(cues[4], spikes=spikes)
    assert len(spikes.read_text().splitlines()) == 1 + result.spike_counts[0]
    spikes.unlink()
    picture = ElementTree.fromstring(result._repr_svg_())
    assert "pattern 4" in "".join(picture.itertext())
    assert not spikes.exists()


def test_a_key_recalls_its_value(pictures, cues):
    values = np.random.default_rng(1).integers(0, 2, (5, 20)).astype(bool)
    memory = spikehedron.store(pictures, values=values)
    np.testing.assert_array_equal(memory.recall(cues).states, values)
    np.testing.assert_array_equal(memory.recall(cues[1]).states, values[1])


def test_real_values_come_back_in_their_units_and_type():
    rng = np.random.default_rng(2)
    photos = rng.integers(0, 256, (6, 8, 8, 3)).astype(np.uint8)
    cues = photos + rng.normal(0, 40, photos.shape)
    cues[:, :3] = np.nan
    states = spikehedron.store(photos, continuous=True).recall(cues).states
    assert states.dtype == np.uint8
    np.testing.assert_array_equal(states, photos)


def test_a_sequence_plays_on_from_a_damaged_frame(pictures, cues):
    sequence = spikehedron.store(pictures, in_order=True, loop=True, dale=False)
    played = sequence.play(cues[3], steps=4, record=True)
    assert played.visited.tolist() == [4, 0, 1, 2]
    np.testing.assert_array_equal(played.frames, pictures[[4, 0, 1, 2]])
    assert len(played.run.spike_times) > 0
    assert ElementTree.fromstring(played.svg).tag.endswith("svg")
    with pytest.raises(spikehedron.InputError, match="Use play"):
        sequence.recall(cues)
    assert "in order" in repr(sequence) and len(sequence) == 5


def test_a_list_of_masked_cues_keeps_its_masks(memory, pictures):
    hidden = np.arange(pictures[0].size).reshape(pictures[0].shape) % 3 > 0
    misleading = np.where(hidden, pictures[1], pictures[0])
    assert memory.recall([np.ma.masked_array(misleading, hidden)]).matches.tolist() == [0]


def test_real_cues_in_other_units_raise_a_warning():
    values = np.random.default_rng(0).uniform(0, 255, (3, 30))
    memory = spikehedron.store(values, continuous=True, shape="facets")
    with pytest.warns(spikehedron.SpikehedronWarning, match="same units"):
        memory.recall(values / 255)

/** The Python that goes from a cue to the first state, and from the rates to the answer. */
export const STATE_CODE = String.raw`def initial_voltages(data, cue):
    """rate * (E y - h), shifted so that the top neuron sits at its threshold."""
    cued = data["rate"] * (sparse(data, "encoders") @ latent_of(data, cue))
    cued[data["dead"]] = 0
    heights = cued - data["rate"] * data["thresholds"]
    heights += 1e-4 * (weights(data) @ np.maximum(cued, 0))  # This orders equal voltages.
    heights[data["dead"]] = heights.min() - data["rate"]
    return data["T"] + heights - heights.max()


def initial_state(data, cue):
    """The voltages, and the rates in the synapses, that a cue starts the network with."""
    if "active" not in data:
        return initial_voltages(data, cue), np.zeros(len(data["T"]))
    # The faces nearest to the cue have been firing. Those that are level share what is left.
    heights = sparse(data, "encoders") @ latent_of(data, cue) - data["thresholds"]
    heights[data["dead"]] = -np.inf
    level = np.sort(heights)[-int(np.ceil(data["active"]))]
    above, equal = heights > level, heights == level
    rates = data["rate"] * (above + equal * (data["active"] - above.sum()) / equal.sum())
    faces, resets = data["faces"], -weights(data).diagonal()
    x0 = np.where(faces < 0, data["rate"], rates[faces])  # Interneurons have no face.
    # Multiples of the golden ratio spread the voltages, so that the neurons do not fire in step.
    phases = np.arange(1, len(faces) + 1) * ((1 + np.sqrt(5)) / 2) % 1
    return data["T"] - resets * phases, x0


def read_out(data, rates):
    y = weights(data, "readout") @ rates / data["rate"]
    state, patterns = answer_at(data, y), data["patterns"]
    # Symbols must be equal, and real values but for rounding. The coordinates of a vertex may be
    # off by a tenth of their range.
    slack = 1e-4 * data["cue_scale"] if "cue_scale" in data else 0.1 * np.abs(patterns).max()
    tolerance = slack * (data["sites"] < 0)
    wrong = (np.abs(patterns - state) > tolerance).sum(axis=1)
    nearest = int(np.argmin(wrong))
    match = nearest if wrong[nearest] == 0 and y.any() else None
    point = point_of(data, nearest)
    return {
        "match": match,
        "label": str(data["labels"][match]) if match is not None and len(data["labels"]) else None,
        "overlap": float(y @ point / (np.linalg.norm(y) * np.linalg.norm(point) or 1)),
        "state": [int(value) if value.is_integer() else value for value in state.tolist()],
    }
`;

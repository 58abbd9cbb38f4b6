/** The Python that goes from a cue into latent space and back, as `createCodec` does. */
export const CODEC_CODE = String.raw`def alphabets(data):
    """For each entry of a pattern, its symbols and their points; None for a plain coordinate."""
    return [
        (data[f"alphabet_{site}_symbols"], data[f"alphabet_{site}_points"]) if site >= 0 else None
        for site in data["sites"]
    ]


def encode(data, pattern, unknown=0.0):
    """The latent point of a pattern. An unknown entry lies at the origin by default."""
    parts = []
    for value, alphabet in zip(pattern, alphabets(data)):
        if alphabet is None:
            parts.append([np.nan_to_num(value, nan=unknown)])
            continue
        symbols, points = alphabet
        if not (value in symbols or value == 0 or np.isnan(value)):
            sys.exit(f"The cue holds {value:g}, but the symbols are {symbols.tolist()}.")
        parts.append((symbols == value) @ points + (0 if value in symbols else unknown))
    return np.concatenate(parts)


def decode(data, y):
    """The nearest symbol at each entry. A plain coordinate is given as it is."""
    state, start = [], 0
    for alphabet in alphabets(data):
        if alphabet is None:
            state.append(y[start])
            start += 1
        else:
            symbols, points = alphabet
            part = y[start : start + points.shape[1]]
            state.append(symbols[np.argmin(((points - part) ** 2).sum(axis=1))])
            start += len(part)
    return np.array(state)


def latent_of(data, cue):
    """The latent point at which a cue starts the network, through any weights from the cue."""
    if "cue_weights" not in data:
        return encode(data, cue)
    point, rows, scale = encode(data, cue, np.nan), data["cue_weights"], data["cue_scale"]
    if np.isnan(point).all():
        return np.zeros(len(rows))
    if data["cue_kind"] == "product":
        inputs = data["cue_bias"] + rows @ np.nan_to_num((point - data["cue_center"]) / scale)
    else:
        inputs = data["cue_bias"] - np.nansum(((point - rows) / scale) ** 2, axis=1)
    # Gain control: the k strongest average 1, the first after the k^2 strongest is 0.
    k = max(1, int(len(data["code_indices"]) / len(data["patterns"]) + 0.5))
    falling = np.sort(inputs)[::-1]
    top, base = falling[:k].mean(), falling[min(k**2, len(falling) - 1)]
    return np.maximum(-1, (inputs - base) / (top - base)) if top > base else 1.0 * (inputs >= base)


def answer_at(data, y):
    """The pattern at a latent point. On a shape with a code, it follows from who fires."""
    if "code_shape" not in data:
        return decode(data, y)
    firing = 1.0 * (y > y.max() / 2)
    if "readout_weights" not in data:
        return decode(data, firing)
    mean = firing @ data["readout_weights"] / max(1, firing.sum())
    resolution = data["readout_resolution"]
    return decode(data, np.round(mean * resolution) / resolution if resolution else mean)


def point_of(data, index):
    """The latent point of a stored pattern."""
    if "code_shape" in data:
        return sparse(data, "code")[index]
    return encode(data, data["patterns"][index])
`;

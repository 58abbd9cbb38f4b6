/** The Python that reads a cue. It chooses the scale as `cueScale` does for a file of numbers. */
export const CUE_CODE = String.raw`# A scale is the low value, the high value, and the threshold between them.
UNIT, SIGNED, BYTE = (0, 1, 0.5), (-1, 1, 0), (0, 255, 128)


def read_cue(data, source):
    """Reads a cue in the values of the stored patterns. ? and NaN are unknown."""
    typed = False
    if source.endswith(".npy"):
        values = np.load(source).ravel()
        typed, values = values.dtype == bool, values.astype(float)
    else:
        if not re.fullmatch(r"[-+\d?.,;\s]+", source) or os.path.isfile(source):
            with open(source, encoding="utf-8-sig") as file:
                source = file.read()
        cells = re.split(r"\s*[,;]\s*|\s+", source.strip())
        typed = len(cells) == 1
        values = np.array([float("nan" if c in "?" else c) for c in (cells[0] if typed else cells)])
    if len(values) != len(data["sites"]):
        raise ValueError(f"it has {len(values)} entries, but the patterns have {len(data['sites'])}")

    binary = all(a is not None and sorted(a[0]) == [-1, 1] for a in alphabets(data))
    if not binary:
        return values
    stored = tuple(data["user_levels"]) if len(data["user_levels"]) else SIGNED
    known = values[~np.isnan(values)]
    low, high, threshold = UNIT if typed else cue_scale(known, stored)
    if threshold == 0 and np.isin(known, (low, 0, high)).all():
        values[values == 0] = np.nan
    cue = np.where((values >= threshold) != data["user_inverted"], 1.0, -1.0)
    return np.where(np.isnan(values), np.nan, cue)


def cue_scale(values, stored):
    """The scale of the stored patterns, unless the values plainly lie on another."""
    low, high, threshold = stored
    if np.isin(values, (low, 0, high) if threshold == 0 else (low, high)).all():
        return stored
    least, most, whole = values.min(), values.max(), (values % 1 == 0).all()
    was_given = stored != BYTE and threshold != low / 2 + high / 2
    margin = 0 if whole and not was_given else 2 * (high - low)  # Noise carries values this far.
    is_near = least >= low - margin and most <= high + margin
    is_far_below = threshold > 2 and most < min(threshold, 4) and least < 1
    if was_given and is_near and not is_far_below and not (threshold > 1 and most <= 1):
        return stored
    own = own_scale(values)
    if own and len(np.unique(values)) <= 2:
        return own
    around = next((s for s in (stored, UNIT, SIGNED, BYTE) if lies_around(values, s)), None)
    if around and (not whole or around is BYTE or lies_within(values, around)):
        return around
    is_signed = own is SIGNED and least < low - (high - low) / 2
    if is_near and least < threshold <= most and not is_signed:
        return stored
    if own:
        return own
    if lies_within(values, UNIT) and not 0 < threshold <= 1:
        return UNIT
    if is_near and not is_far_below:
        return stored
    if lies_within(values, BYTE) and most >= BYTE[2]:
        return BYTE
    raise ValueError(f"its values must lie from {low:g} to {high:g}, as the patterns' did")


def own_scale(values):
    """The scale that the values show by themselves, or None."""
    least, most = values.min(), values.max()
    for scale in (UNIT, SIGNED, BYTE):
        if np.isin(values, scale[:2]).all():
            return scale
    if len(np.unique(values)) == 2:
        return least, most, least / 2 + most / 2
    gray = next((s for s in (UNIT, SIGNED, BYTE) if lies_within(values, s)), None)
    is_ternary = np.isin(values, (-1, 0, 1)).all()
    return gray if gray and not is_ternary and least < gray[2] <= most else None


def lies_within(values, scale):
    return scale[0] <= values.min() and values.max() <= scale[1]


def lies_around(values, scale):
    """Whether both levels have values around them, within a quarter of their gap on average."""
    low, high, threshold = scale
    errors = values[values < threshold] - low, values[values >= threshold] - high
    return all(len(e) and np.sqrt(np.mean(e**2)) <= (high - low) / 4 for e in errors)
`;

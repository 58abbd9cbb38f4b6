"""Writes random patterns with awkward labels as text, through pandas, numpy and json.

It takes a seed and a count, and prints the text of each file with what it holds, as JSON.
"""

import csv
import io
import json
import random
import sys
from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[np.generic]
Labels = list[str] | None

PLAIN = ["ant", "bee", "cat", "dog", "owl", "s01"]
AWKWARD = [
    *["#1", "# x", "#ff0000", "a,b", "a;b", "a|b", "a\tb", 'say "hi"', '5"', "it's", "two words"],
    *["line\nbreak", "007", "12", "1e5", "0101", "NaN", "NA", "true", "no", "?", "-", "=1+1"],
    *["P1", "[a]", "[1]", "{", "(2)", "label", "sep=;", "café", "猫", "🐈", "run 3", "2024-01-05"],
]
DELIMITERS = [",", ";", "\t", "|", " "]

rng = random.Random(int(sys.argv[1]))


def coin() -> bool:
    return rng.random() < 0.5


def spell(bits: Array) -> Array:
    noise = np.array([[rng.randrange(100) for _ in row] for row in bits])
    scales = [bits, bits * 1, bits * 1.0, 2 * bits - 1, 255 * bits, bits + 1]
    return rng.choice([*scales, 155 * bits + noise, (155 * bits + noise) / 256])


def frame_of(values: Array, labels: Labels) -> pd.DataFrame:
    frame = pd.DataFrame(values)
    if coin():
        frame = frame.add_prefix(rng.choice(["b", "pixel ", "x_"]))
    if labels:
        frame.insert(rng.choice([0, frame.shape[1]]), rng.choice(["label", "name"]), labels)
    return frame


def pandas_csv(values: Array, labels: Labels) -> str:
    is_index = labels is not None and coin()
    frame = frame_of(values, None).set_axis(labels) if is_index else frame_of(values, labels)
    header, sep = coin(), rng.choice(DELIMITERS)
    text: str = frame.to_csv(
        sep=sep,
        header=header,
        index=is_index or (header and coin()),
        decimal="," if sep == ";" and coin() else ".",
        quoting=rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
        lineterminator=rng.choice(["\n", "\r\n"]),
    )
    return text


def pandas_json(values: Array, labels: Labels) -> str:
    orient = rng.choice(["records", "split", "columns", "values"])
    lines = orient == "records" and coin()
    text: str = frame_of(values, labels).to_json(orient=orient, lines=lines)
    return text


def numpy_text(values: Array, labels: Labels) -> str:
    file, delimiter = io.StringIO(), rng.choice(DELIMITERS)
    names = ["label"] * bool(labels) + [f"b{j}" for j in range(values.shape[1])]
    header = rng.choice(["", "made by numpy", delimiter.join(names)])
    if labels:
        # numpy quotes nothing, so a label must not hold what ends a cell.
        labels[:] = ["".join(c for c in label if c not in f'\n"{delimiter}') for label in labels]
        np.savetxt(file, np.column_stack([labels, values]), "%s", delimiter, header=header)
    else:
        np.savetxt(file, values, rng.choice(["%.18e", "%g", "%8.3f"]), delimiter, header=header)
    return file.getvalue()


def numpy_print(values: Array, labels: Labels) -> str:
    if labels:
        rows = [{"label": label, "pattern": row} for label, row in zip(labels, values.tolist())]
        return json.dumps(rows, indent=rng.choice([None, 2]), ensure_ascii=coin())
    return rng.choice([str(values), repr(values), str(values.tolist())])


WRITERS: list[Callable[[Array, Labels], str]] = [
    *[pandas_csv] * 3,
    *[pandas_json, numpy_text, numpy_text, numpy_print],
]


def sample() -> dict[str, object]:
    count, length = rng.randint(1, 6), rng.choice([4, 5, 9, 30])
    bits = np.array([[coin() for _ in range(length)] for _ in range(count)])
    bits[0, :2] = rng.sample([False, True], 2)
    labels = [rng.choice(rng.choice([PLAIN, AWKWARD])) for _ in range(count)]
    # Nothing tells a column of numbers from entries, so one label at least is a word.
    labels[rng.randrange(count)] = rng.choice(PLAIN)
    given = labels if rng.random() < 0.75 else None
    text = rng.choice(WRITERS)(spell(bits), given)
    return {"text": text, "patterns": (2 * bits - 1).tolist(), "labels": given}


print(json.dumps([sample() for _ in range(int(sys.argv[2]))]))

"""Writes layouts of TIFF and BMP that Pillow cannot write. It reads them, and so checks them."""
import struct
import zlib
from typing import Any

import numpy as np
from cases import gives, put
from numpy.typing import NDArray
from PIL import Image

rng = np.random.default_rng(4)
HEIGHT, WIDTH = 21, 37
colors = rng.integers(0, 256, (HEIGHT, WIDTH, 3), "u1")
gray = colors[..., 0]
LUMA = [0.299, 0.587, 0.114]


def check(path: str, content: bytes, expected: NDArray[Any], within: float = 0.51) -> None:
    put(path, content)
    seen = np.array(Image.open(path).convert("RGB")) @ LUMA
    assert abs(seen - expected).max() < within, path
    gives(path, [expected], within=within)


def tiff(blocks: list[bytes], fields: dict[int, Any], order: str = "<", big: bool = False) -> bytes:
    """One page, whose blocks are tiles if the fields give a tile's width."""
    word = "Q" if big else "I"
    size = struct.calcsize(word)
    start = struct.pack(order + "HHH", 43, 8, 0) if big else struct.pack(order + "H", 42)
    data = b"".join(blocks)
    lengths = [len(block) for block in blocks]
    offsets = (2 * size + np.cumsum([0, *lengths[:-1]])).tolist()
    places = dict(zip((324, 325) if 322 in fields else (273, 279), (offsets, lengths)))
    entries = b""
    fields = {256: WIDTH, 257: HEIGHT, 258: 8, 259: 1, 262: 1, **places, **fields}
    for tag, value in sorted(fields.items()):
        is_text = isinstance(value, bytes)
        body = value if is_text else np.array(value, order + "u4").tobytes()
        count = len(body) // (1 if is_text else 4)
        if len(body) > size:
            body, data = struct.pack(order + word, 2 * size + len(data)), data + body
        entries += struct.pack(f"{order}HH{word}{size}s", tag, 2 if is_text else 4, count, body)
    header = (b"II" if order == "<" else b"MM") + start + struct.pack(order + word, 2 * size + len(data))
    return header + data + struct.pack(order + ("Q" if big else "H"), len(fields)) + entries + bytes(size)


RGB = {258: [8, 8, 8], 262: 2, 277: 3}
padded = np.pad(colors, ((0, 11), (0, 11), (0, 0)))
tiles = [padded[y:y + 16, x:x + 16].tobytes() for y in (0, 16) for x in (0, 16, 32)]
check("tiles.tif", tiff(tiles, {**RGB, 322: 16, 323: 16}), colors @ LUMA)
check("zip-tiles.tif", tiff([zlib.compress(tile) for tile in tiles], {**RGB, 259: 8, 322: 16, 323: 16}),
      colors @ LUMA)
check("planes.tif", tiff([colors[..., c].tobytes() for c in range(3)], {**RGB, 284: 2}), colors @ LUMA)
check("big.tif", tiff([gray.tobytes()], {}, big=True), gray)
check("big-endian.tif", tiff([gray.tobytes()], {}, ">"), gray)
check("white-is-zero.tif", tiff([gray.tobytes()], {262: 0}), 255 - gray)
nibbles = np.pad(gray >> 4, ((0, 0), (0, 1)))
packed = nibbles[:, ::2] << 4 | nibbles[:, 1::2]
check("4-bit.tif", tiff([packed.tobytes()], {258: 4}), 17 * (gray >> 4))
# ImageJ describes only the first picture of a large stack.
stack = colors.transpose(2, 0, 1)
put(gives("imagej.tif", stack), tiff([stack.tobytes()], {270: b"ImageJ=1.54\nimages=3\n\0"}))


def bmp(depth: int, compression: int, table: bytes, rows: list[bytes], height: int = HEIGHT) -> bytes:
    in_runs = compression in (1, 2)
    data = b"".join(row + (b"\0\0" if in_runs else bytes(-len(row) % 4)) for row in rows)
    data += b"\0\1" * in_runs
    header = struct.pack("<IiiHHI", 40, WIDTH, height, 1, depth, compression) + bytes(20)
    return b"BM" + struct.pack("<III", 0, 0, 54 + len(table)) + header + table + data


def palette(count: int) -> bytes:
    return np.repeat(np.linspace(0, 255, count).astype("u1"), 4).tobytes()


check("top-down.bmp", bmp(24, 0, b"", [row[:, ::-1].tobytes() for row in colors], -HEIGHT), colors @ LUMA)
check("4-bit.bmp", bmp(4, 0, palette(16), [row.tobytes() for row in packed[::-1]]), 17 * (gray >> 4))
# Each row is a run of 30 pixels, and a list of the other 7.
runs = np.hstack([np.repeat(gray[:, :1], 30, axis=1), gray[:, 30:]])
rows = [bytes([30, row[0], 0, 7, *row[30:], 0]) for row in runs[::-1]]
check("runs.bmp", bmp(8, 1, palette(256), rows), runs)
levels = colors >> np.array([3, 2, 3])
words = (levels @ [2048, 32, 1]).astype("<u2")
check("masks.bmp", bmp(16, 3, struct.pack("<III", 0xF800, 0x7E0, 0x1F), [row.tobytes() for row in words[::-1]]),
      levels * 255 / [31, 63, 31] @ LUMA, 1)

"""Writes the same three 5×7 pictures in every form that real tools give them, under same/.

A file under same/ is all three; a folder is one file for each. other/ holds the special cases.
"""
import gzip
import io
import json
import os
import pickle
import struct
import zlib

import numpy as np
import scipy.io
import scipy.sparse
from PIL import Image

rng = np.random.default_rng(1)
stack = rng.random((3, 5, 7)) < 0.5
flat = stack.reshape(3, -1)
signs = 2 * flat - 1
gray = np.where(stack, rng.integers(128, 256, stack.shape), rng.integers(0, 128, stack.shape))
gray = gray.astype("u1")
names = ["ant", "bée", "cat 🐈"]
for folder in "same", "other":
    os.mkdir(folder)


def put(path, content):
    with open(path, "wb") as file:
        file.write(content if isinstance(content, bytes) else content.encode())


def pictures(name, write):
    os.mkdir(f"same/{name}")
    for i, number in enumerate([1, 2, 10]):
        write(f"same/{name}/{number}.{name.split('-')[0]}", i)


put("expected.json", json.dumps(signs.tolist()))

# numpy
for code in "?bBhHiIlLefdgFDG":
    for order, tag in ("<", "little"), (">", "big"):
        dtype = np.dtype(code).newbyteorder(order)
        values = signs if dtype.kind in "ifc" else flat
        np.save(f"same/{dtype.name}-{tag}.npy", values.astype(dtype))
for code in "efg":
    np.save(f"same/gray-{np.dtype(code).name}.npy", (gray / 255).astype(code))
for major in 1, 2, 3:
    with open(f"same/version-{major}.npy", "wb") as file:
        np.lib.format.write_array(file, gray, version=(major, 0))
np.save("same/fortran.npy", np.asfortranarray(flat))
np.save("same/fortran-stack.npy", np.asfortranarray(gray))
np.save("same/channel.npy", gray[..., None])
np.save("same/strings.npy", ["".join(map(str, row)) for row in flat * 1])
np.savez("same/plain.npz", signs)
np.savez_compressed("same/compressed.npz", images=gray, labels=names, epochs=3)
pictures("npy-vectors", lambda path, i: np.save(path, flat[i]))

# IDX
for code, dtype in (8, "u1"), (11, ">i2"), (12, ">i4"), (13, ">f4"), (14, ">f8"):
    put(f"same/{code}.idx", struct.pack(">HBB3I", 0, code, 3, 3, 5, 7) + gray.astype(dtype).tobytes())
idx = struct.pack(">HBB2I", 0, 9, 2, 3, 35) + signs.astype("i1").tobytes()
put("same/idx.gz", gzip.compress(idx))
put("same/two-members.gz", gzip.compress(idx[:40]) + gzip.compress(idx[40:]))

# MATLAB
cells = np.empty(3, dtype=object)
cells[:] = list(gray)
variables = {
    "double": {"X": signs * 1.0},
    "logical": {"X": flat, "note": "a remark", "n": 3},
    "stack": {"images": gray, "labels": np.array(names, dtype=object)},
    "sparse": {"X": scipy.sparse.csc_matrix(flat * 1.0)},
    "sparse-logical": {"X": scipy.sparse.csc_matrix(flat)},
    "struct": {"data": {"inner": {"X": signs.astype("i2")}, "rate": 2.0}},
    "cell": {"C": cells},
    "char": {"S": np.array(["".join(map(str, row)) for row in flat * 1])},
}
for name, content in variables.items():
    scipy.io.savemat(f"same/{name}-v5.mat", content)
    scipy.io.savemat(f"same/{name}-v7.mat", content, do_compression=True)


def element(kind, data):
    return struct.pack(">II", kind, len(data)) + data + bytes(-len(data) % 8)


# Big-endian, with doubles stored as bytes and a name packed into its tag, as MATLAB does.
body = element(6, struct.pack(">II", 6, 0)) + element(5, struct.pack(">ii", 3, 35))
body += struct.pack(">HH4s", 1, 1, b"X") + element(2, flat.astype("u1").tobytes("F"))
put("same/big-endian.mat", b"MATLAB 5.0 MAT-file".ljust(124) + b"\1\0MI" + element(14, body))

# Text
np.savetxt("same/savetxt.txt", signs, header="made by numpy")
np.savetxt("same/savetxt.csv.gz", gray.reshape(3, -1), fmt="%d", delimiter=",")
np.savetxt("same/typed.txt", flat, fmt="%d", delimiter="")
put("same/booleans.json", json.dumps(stack.tolist()))
put("same/object.json", json.dumps({"patterns": signs.tolist(), "labels": names}, indent=2))
put("same/lines.jsonl", "\n".join(json.dumps(row) for row in signs.tolist()))

# Pictures
for mode in "1", "L", "LA", "P", "RGB", "RGBA":
    source = stack if mode == "1" else gray
    pictures(f"png-{mode}", lambda path, i: Image.fromarray(source[i]).convert(mode).save(path))
    if mode in ("1", "L", "RGB"):
        pictures(f"pnm-{mode}", lambda path, i: Image.fromarray(source[i]).convert(mode).save(path))
for kind in "png", "pgm":
    pictures(f"{kind}-16", lambda path, i: Image.fromarray(gray[i].astype("i4") * 257).save(path))
pictures("png-mask", lambda path, i: Image.fromarray(stack[i].astype("u1")).save(path))
for name, ink, alpha in ("white", 255, stack), ("black", 0, ~stack):
    planes = np.stack([np.full(stack.shape, ink)] * 3 + [alpha * 255], axis=-1).astype("u1")
    pictures(f"png-{name}-ink", lambda path, i: Image.fromarray(planes[i]).save(path))
keyed = np.where(stack, 7, 0).astype("u1")
pictures("png-key", lambda path, i: Image.fromarray(keyed[i]).save(path, transparency=7))


def save_palette(path, i, bits):
    picture = Image.fromarray(stack[i].astype("u1"), "P")
    picture.putpalette([0, 0, 90, 0, 0, 0])
    picture.save(path, bits=bits, transparency=1)


for bits in 1, 2, 4:
    pictures(f"png-palette-{bits}", lambda path, i: save_palette(path, i, bits))


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(width, height, depth, color, interlace, raw):
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, depth, color, 0, 0, interlace))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(raw)) + chunk(b"IEND", b"")


def save_interlaced(path, i, depth, color):
    """PIL cannot write these, so it checks them."""
    samples = np.repeat((gray[i].astype(int) * 257 >> 16 - depth)[..., None], color + 1, axis=-1)
    raw = b""
    for x, y, dx, dy in zip([0, 4, 0, 2, 0, 1, 0], [0, 0, 4, 0, 2, 0, 1], [8, 8, 4, 4, 2, 2, 1], [8, 8, 8, 4, 4, 2, 2]):
        for row in samples[y::dy, x::dx]:
            raw += b"\0" + np.packbits(row.reshape(-1, 1) >> np.arange(depth)[::-1] & 1).tobytes()
    put(path, png(7, 5, depth, color, 1, raw))
    seen = np.atleast_3d(np.array(Image.open(path)))[..., 0]
    assert seen[stack[i]].min() > seen[~stack[i]].max()


for depth, color in (1, 0), (2, 0), (4, 0), (8, 0), (16, 0), (8, 2), (16, 2):
    pictures(f"png-interlaced-{depth}-{color}", lambda p, i: save_interlaced(p, i, depth, color))


def plain(kind, maximum, values, gap=" "):
    rows = "\n".join(gap.join(map(str, row)) for row in values)
    return f"{kind}\n# a comment\n7 5\n{maximum}\n{rows}\n"


pictures("pbm-plain", lambda path, i: put(path, plain("P1", "", ~stack[i] * 1, gap="")))
pictures("pgm-plain", lambda path, i: put(path, plain("P2", 15, gray[i] >> 4)))
pictures("ppm-plain", lambda path, i: put(path, plain("P3", 255, np.repeat(gray[i], 3, axis=1))))
put("same/several.pgm", b"".join(b"P5 7 5 255\n" + picture.tobytes() for picture in gray))

# Special cases
y, x = np.mgrid[:40, :40]
smooth = np.vstack([(x * y // 7 + rng.integers(0, 3, x.shape)) % 256, rng.integers(0, 256, x.shape)])
Image.fromarray(np.dstack([smooth.astype("u1")] * 3)).save("other/filters.png", optimize=True)
np.save("other/filters.npy", smooth)
for code in "efdg":
    np.save(f"other/reals-{code}.npy", np.array([[-2.5, 0, 2**-20, 1000]], code))
np.save("other/columns.npy", flat.T)
np.save("other/objects.npy", np.array([[1, 0], [1]], dtype=object))
np.savez("other/objects.npz", X=np.array([[1, 0], [1]], dtype=object))
put("other/list.pkl", pickle.dumps([1, 0]))
np.save("other/complex.npy", flat * 1j)
np.save("other/records.npy", np.zeros(3, "i4,f4"))
np.save("other/nan.npy", [[0, 1], [1, np.nan]])
np.save("other/empty.npy", np.zeros((0, 4)))
np.savez("other/two.npz", train=flat, test=~flat, labels=[7, 8, 9])
Image.fromarray(gray[0]).save("other/photo.gif")
scipy.io.savemat("same/v4.mat", {"X": signs * 1.0}, format="4")
put("other/v73.mat", b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM" + bytes(384) + b"\x89HDF")
for name, shape in ("square", (5, 5, 3)), ("oblong", (5, 7, 3)):
    buffer = io.BytesIO()
    scipy.io.savemat(buffer, {"X": stack.transpose(1, 2, 0)[:, : shape[1]]})
    put(f"other/{name}-scipy.mat", buffer.getvalue())
    header = b"MATLAB 5.0 MAT-file, Platform: GLNXA64".ljust(116)
    put(f"other/{name}-matlab.mat", header + buffer.getvalue()[116:])

# Claims past the limits
with open("other/huge.npy", "wb") as file:
    header = {"descr": "<f8", "fortran_order": False, "shape": (10**6, 10**6)}
    np.lib.format.write_array_header_1_0(file, header)
put("other/huge.idx", struct.pack(">HBB3I", 0, 8, 3, 2**31, 28, 28))
put("other/huge.png", png(50000, 50000, 8, 0, 0, b""))
put("other/huge.pgm", "P5 50000 50000 255\n")
put("other/overfull.png", png(7, 5, 8, 0, 0, bytes(10**6)))
put("other/short.png", png(7, 5, 8, 0, 0, bytes(16)))
start = b"MATLAB 5.0 MAT-file".ljust(124) + b"\1\0MI"
put("other/huge.mat", start + element(15, zlib.compress(struct.pack(">II", 14, 2**32 - 8))))
with open("same/plain.npz", "rb") as file:
    archive = bytearray(file.read())
struct.pack_into("<I", archive, archive.rindex(b"PK\1\2") + 24, 2**32 - 2)
put("other/huge.npz", bytes(archive))

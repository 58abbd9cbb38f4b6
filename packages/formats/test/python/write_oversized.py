"""Writes small files that claim too much, or that unpack to more than they claim."""
import struct
import zipfile
import zlib

import h5py
import numpy as np
import openpyxl
from cases import get, gives, put, refused
from PIL import Image

LIMIT, DAMAGED = "the limit is", "damaged"
bits = np.eye(3, 8, dtype=bool)


def zeros(mebibytes: int, start: bytes = b"") -> bytes:
    """A deflate stream of any length, made by repeating one block."""
    packer = zlib.compressobj(9, wbits=-15)
    head = packer.compress(start) + packer.flush(zlib.Z_FULL_FLUSH)
    block = packer.compress(bytes(2**20)) + packer.flush(zlib.Z_FULL_FLUSH)
    return head + block * mebibytes + packer.flush()


def patched(source: str, layout: str, at: int, *values: int) -> bytes:
    content = bytearray(get(source))
    struct.pack_into(layout, content, at, *values)
    return bytes(content)


GZIP = b"\x1f\x8b\x08" + bytes(6) + b"\3"
ZLIB = b"\x78\xda" + zeros(2048) + bytes(4)
put(refused("understated.gz", DAMAGED), GZIP + zeros(2048) + struct.pack("<II", 0, 1000))
put(refused("2-GiB.gz", "limit is 1 GiB"), GZIP + zeros(2048) + struct.pack("<II", 0, 2**31))
put(refused("overstated.gz", DAMAGED), GZIP + zeros(1) + struct.pack("<II", 0, 2**30))

picture = Image.fromarray(bits).convert("L")
for kind in "bmp", "jpg", "tif":
    picture.save(f"small.{kind}")
frame = get("small.jpg").index(b"\xff\xc0") + 5
width = get("small.tif").index(struct.pack("<HH", 256, 4))
for name, side, cause in ("vast", 60000, LIMIT), ("lying", 4000, DAMAGED):
    put(refused(f"{name}.bmp", cause), patched("small.bmp", "<ii", 18, side, side))
    put(refused(f"{name}.jpg", cause), patched("small.jpg", ">HH", frame, side, side))
    put(refused(f"{name}.tif", cause),
        patched("small.tif", "<HHIIHHII", width, 256, 4, 1, side, 257, 4, 1, side))
put(refused("padded.jpg", DAMAGED), get("lying.jpg") + bytes(40000))


def tiff(side: int, pages: int, strip: bytes) -> bytes:
    """Its pages all share one strip."""
    fields = {256: side, 257: side, 258: 8, 259: 8, 262: 1, 273: 8, 279: len(strip)}
    page = struct.pack("<H", 7) + b"".join(struct.pack("<HHII", t, 4, 1, v) for t, v in fields.items())
    starts = [8 + len(strip) + i * (len(page) + 4) for i in range(pages)] + [0]
    links = [struct.pack("<I", start) for start in starts]
    return b"II*\0" + links[0] + strip + b"".join(page + link for link in links[1:])


put(refused("overfull.tif", DAMAGED), tiff(8, 1, ZLIB))
put(refused("endless.tif", LIMIT), tiff(1024, 300, zlib.compress(bytes(2**20))))
put(refused("lying-v4.mat", DAMAGED), struct.pack("<5I", 0, 10**4, 10**4, 0, 2) + b"X\0" + bytes(64))

with h5py.File(refused("vast.h5", LIMIT), "w") as file:
    file.create_dataset("X", (10**5, 10**5), "u1")
with h5py.File(refused("unwritten.h5", DAMAGED), "w") as file:
    file.create_dataset("X", (10**4, 10**4), "u1")
with h5py.File(refused("overfull.h5", DAMAGED), "w") as file:
    chunked = file.create_dataset("X", (300, 300), "u1", chunks=(300, 300), compression="gzip")
    chunked.id.write_direct_chunk((0, 0), ZLIB)


def add_packed(path: str, name: str, stream: bytes, size: int) -> None:
    """Adds a deflate stream to a zip archive, under any stated size."""
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr(name, stream)
        archive.getinfo(name).compress_type = zipfile.ZIP_DEFLATED
        archive.getinfo(name).file_size = size


header = b"\x93NUMPY\1\0\x36\0" + b"{'descr':'|u1','fortran_order':False,'shape':(%d,)}"
np.savez(gives("beside-vast.npz", bits), patterns=bits)
add_packed("beside-vast.npz", "movie.npy", zeros(2048), 2**31)
refused("beside-vast.npz", LIMIT, array="movie")
add_packed(refused("understated.npz", DAMAGED), "X.npy", zeros(2048, header % 1000), 1064)

book = openpyxl.Workbook()
for row in bits.tolist():
    book.active.append(row)
book.create_sheet("Other")
book.save("small.xlsx")
OTHER = "xl/worksheets/sheet2.xml"
for path, size, cause in ("vast.xlsx", 2**31, LIMIT), ("understated.xlsx", 2**21, DAMAGED):
    with zipfile.ZipFile("small.xlsx") as source, zipfile.ZipFile(path, "w") as target:
        for name in set(source.namelist()) - {OTHER}:
            target.writestr(name, source.read(name))
    add_packed(path, OTHER, zeros(2048), size)
    refused(path, cause, sheet="Other")
    gives(path, bits, sheet=1)
book.active["XFD1048576"] = 1
book.save(refused("far-cell.xlsx", LIMIT))

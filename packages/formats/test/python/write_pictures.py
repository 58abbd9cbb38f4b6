"""Writes pictures with Pillow, which also says what their pixels are."""
import os
from typing import Any

import numpy as np
from cases import gives, refused
from numpy.typing import NDArray
from PIL import Image, ImageOps

rng = np.random.default_rng(3)
y, x = np.mgrid[:21, :37]
ink = (y // 4 + x // 5) % 3 == 0
colors = np.dstack([7 * x, 12 * y, rng.integers(0, 256, x.shape)]).astype("u1")
photo = Image.fromarray(colors)


def brightness(picture: Image.Image) -> NDArray[Any]:
    return np.array(picture.convert("RGB")) @ [0.299, 0.587, 0.114]


def save(path: str, picture: Image.Image, within: float = 0.51, **options: Any) -> None:
    picture.save(path, **options)
    gives(path, [brightness(ImageOps.exif_transpose(Image.open(path)))], within=within)


def save_stack(path: str, pages: list[NDArray[Any]], **options: Any) -> None:
    first, *rest = (Image.fromarray(page) for page in pages)
    first.save(path, save_all=True, append_images=rest, **options)


for mode in "1", "L", "P", "RGB", "RGBA":
    save(f"{mode}.bmp", photo.convert(mode))
for mode in "1", "L", "LA", "P", "RGB", "RGBA", "CMYK":
    for compression in "raw", "packbits", "tiff_lzw", "tiff_adobe_deflate":
        save(f"{mode}-{compression}.tif", photo.convert(mode), compression=compression)
for compression in "tiff_ccitt", "group3", "group4":
    save(f"{compression}.tif", photo.convert("1"), compression=compression)
save("mixed-fax.tif", photo.convert("1"), compression="group3", tiffinfo={292: 1})
save("predictor.tif", photo, compression="tiff_lzw", tiffinfo={317: 2})
save("strips.tif", photo, compression="tiff_lzw", strip_size=500)
# This one fills the table of LZW several times.
save("noise.tif", Image.fromarray(rng.integers(0, 256, (90, 120), "u1")), compression="tiff_lzw")

# Decoders of JPEG differ in how they round, and in how they spread the colors.
smooth = Image.fromarray(np.dstack([60 + 3 * x, 60 + 5 * y, 100 + 60 * ink]).astype("u1"))
for mode in "L", "RGB", "CMYK":
    save(f"{mode}.jpg", smooth.convert(mode), 3)
    save(f"{mode}-progressive.jpg", smooth.convert(mode), 3, progressive=True)
save("full-color.jpg", smooth, 3, subsampling=0, optimize=True)
for mode in "L", "RGB", "YCbCr":
    save(f"{mode}-jpeg.tif", smooth.convert(mode), 3, compression="jpeg")
for orientation in range(2, 9):
    exif = Image.Exif()
    exif[274] = orientation
    save(f"turned-{orientation}.jpg", smooth, 3, exif=exif)

pages = [ink, ~ink, ink[::-1]]
labels = [f"stack:{i}" for i in range(3)]
save_stack(gives("stack.tif", pages, labels), pages, compression="group4")
for name, dtype, gain in ("16", "<u2", 4095), ("16-big", ">u2", 4095), ("float", "f4", 0.25):
    save_stack(gives(f"stack-{name}.tif", pages), [(page * gain).astype(dtype) for page in pages])
measured = rng.normal(size=(2, 4, 6)).astype("f4")
save_stack(gives("floats.tif", measured), list(measured), compression="tiff_lzw", tiffinfo={317: 3})
counts = rng.integers(-9999, 9999, (1, 4, 6), "i4")
save_stack(gives("counts.tif", counts), list(counts))

# Mixed sizes
sizes = [np.kron(page, np.ones((i + 1, 3 - i), bool)) for i, page in enumerate(pages)]
os.mkdir("mixed")
for page, name in zip(sizes, ["a.png", "b.bmp", "c.tif"]):
    Image.fromarray(page).save(f"mixed/{name}")
refused("mixed", "b.bmp.*42×74.*--resize 111x21")
gives("mixed", pages, "abc", "resized to 37 wide and 21 high", resize="37x21")
save_stack(refused("mixed.tif", "differ in size.*--resize"), sizes)
gives("mixed.tif", pages, resize="37x21")
photo.save(gives("shrunk.png", [brightness(photo).reshape(7, 3, 37).mean(1)], within=0.51, resize="37x7"))


def drawn(on: Any, off: Any, noise: int, dtype: str = "u1") -> NDArray[Any]:
    values = np.where(ink[..., None], np.atleast_1d(on), np.atleast_1d(off))
    return (values + rng.integers(0, noise + 1, values.shape)).astype(dtype).squeeze()


# Pictures with contrast, all on one side of the middle
faint = {
    "red-on-black": drawn([235, 0, 0], [0, 0, 0], 20),
    "blue-on-black": drawn([0, 0, 235], [0, 0, 0], 6),
    "white-on-yellow": drawn([250, 250, 250], [250, 250, 0], 5),
    "red-on-green": drawn([240, 0, 0], [0, 122, 0], 2),
    "pale": drawn(254, 248, 1),
    "12-bit": drawn(3000, 200, 900, "u2"),
    "lowest-bits": drawn(9, 0, 3, "u2"),
    "offset": drawn(30500, 30000, 100, "u2"),
}
for name, pixels in faint.items():
    Image.fromarray(pixels).save(gives(f"{name}.png", [ink]))
Image.fromarray(faint["red-on-black"]).save(gives("red-on-black.jpg", [ink]), quality=95)
inks = [drawn(245, 0, 10), drawn(70, 0, 10), drawn(245, 200, 10), drawn(0, 0, 0)]
save_stack(gives("inks.tif", [ink, ink, ink, ink & False], says="2 faint pictures"), inks)
gives("inks.tif", [ink, ink & False, ink | True, ink & False], threshold=128)
frames = [drawn(3000, 100, 40, "u2"), drawn(100, 100, 40, "u2")]
save_stack(gives("quiet-frame.tif", [ink, ink & False]), frames)
Image.fromarray(drawn(252, 252, 3)).save(gives("paper.png", [ink | True]))

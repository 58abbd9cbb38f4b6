import { InputError } from "@spikehedron/linalg";
import { MAX_PIXELS } from "./gallery.js";

/**
 * A photo or a large picture at the given size: in gray, or else as ±1 with the rarer of its light
 * and dark parts as ink. Undefined for a file that is better read as it is: a small PNG, or no picture at all.
 */
export async function shrinkPhoto(
  file: File,
  columns: number,
  rows: number,
  isGray = false,
): Promise<Int16Array | undefined> {
  if (!/^image\/(png|jpeg|gif|webp|bmp)$/.test(file.type)) return undefined;
  const photo = await createImageBitmap(file).catch(() => undefined);
  const isSmall = !photo || photo.width * photo.height <= MAX_PIXELS;
  if (file.type === "image/png" && isSmall) return undefined;
  const context = new OffscreenCanvas(columns, rows).getContext("2d");
  if (!photo || !context) {
    throw new InputError(`${file.name}: the picture is damaged. Save it again, as a PNG.`);
  }

  context.fillStyle = "white";
  context.fillRect(0, 0, columns, rows);
  context.imageSmoothingQuality = "high";
  const side = Math.min(photo.width, photo.height);
  const [left, top] = [(photo.width - side) / 2, (photo.height - side) / 2];
  context.drawImage(photo, left, top, side, side, 0, 0, columns, rows);
  const { data } = context.getImageData(0, 0, columns, rows);
  const grays = Array.from(
    { length: columns * rows },
    (_, i) => 0.299 * data[4 * i] + 0.587 * data[4 * i + 1] + 0.114 * data[4 * i + 2],
  );
  if (isGray) return Int16Array.from(grays, Math.round);
  const mean = grays.reduce((sum, gray) => sum + gray) / grays.length;
  const dark = grays.filter((gray) => gray < mean).length <= grays.length / 2 ? 1 : -1;
  return Int16Array.from(grays, (gray) => (gray < mean ? dark : -dark));
}

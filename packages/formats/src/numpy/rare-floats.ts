import { toLittleEndian } from "../arrays/read-numbers.js";

/** IEEE half precision: a sign, 5 bits of exponent and 10 of fraction. */
export function readHalves(bytes: Uint8Array, littleEndian: boolean): Float32Array {
  const halves = new Uint16Array(toLittleEndian(bytes, 2, littleEndian).buffer);
  return new Float32Array(halves).map((bits) => {
    const sign = bits >> 15 ? -1 : 1;
    const exponent = (bits >> 10) & 0x1f;
    const fraction = (bits & 0x3ff) / 1024;
    if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
    return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
  });
}

/**
 * numpy's `longdouble`, which is Intel's 80 bits and padding on one machine and IEEE quadruple
 * precision on another. The file does not say which, but only Intel's stores its leading 1.
 */
export function readLongDoubles(
  bytes: Uint8Array,
  size: number,
  littleEndian: boolean,
): Float64Array {
  const view = new DataView(toLittleEndian(bytes, size, littleEndian).buffer);
  const numbers = new Float64Array(bytes.length / size);
  const hasLeadingOne = (i: number): boolean => view.getUint8(i * size + 7) >= 0x80;
  const hasExponent = (i: number): boolean => (view.getUint16(i * size + 8, true) & 0x7fff) > 0;
  const isIntel =
    size < 16 ||
    (numbers.some((_, i) => hasLeadingOne(i)) &&
      numbers.every((_, i) => hasLeadingOne(i) === hasExponent(i)));
  return numbers.map((_, i) => {
    const top = view.getUint16(i * size + (isIntel ? 8 : 14), true);
    const significand = isIntel
      ? Number(view.getBigUint64(i * size, true)) / 2 ** 63
      : 1 + Number(view.getBigUint64(i * size + 6, true)) / 2 ** 64;
    const exponent = top & 0x7fff;
    if (exponent === 0x7fff && significand !== 1) return NaN;
    return (top >> 15 ? -1 : 1) * significand * 2 ** (exponent - 16383);
  });
}

/** Six significant digits, which keeps tables readable. What is not finite becomes null. */
export function round(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? Number(value.toPrecision(6)) + 0 : null;
}

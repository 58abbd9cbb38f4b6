import { checkLimit, limits } from "../limits.js";

/** Numbers as they are read, in the narrowest array that holds them all exactly. */
export class NumberList {
  private data: Int16Array | Float32Array | Float64Array;
  private length = 0;

  /** @param capacity - A bound on the count. Memory that is never written to costs nothing. */
  constructor(capacity: number) {
    this.data = new Int16Array(Math.min(capacity, limits.values));
  }

  /** Adds numbers at the end. */
  append(values: Float64Array): void {
    checkLimit(this.length + values.length, limits.values, "values or more");
    if (this.data instanceof Int16Array && !areShort(values)) this.widen(Float32Array);
    if (this.data instanceof Float32Array && !areSingle(values)) this.widen(Float64Array);
    this.data.set(values, this.length);
    this.length += values.length;
  }

  /** All that were added. */
  values(): ArrayLike<number> {
    return this.data.subarray(0, this.length);
  }

  private widen(Storage: typeof Float32Array | typeof Float64Array): void {
    const wider = new Storage(this.data.length);
    wider.set(this.values());
    this.data = wider;
  }
}

function areShort(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if ((values[i] << 16) >> 16 !== values[i]) return false;
  return true;
}

function areSingle(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) {
    if (Math.fround(values[i]) !== values[i] && !Number.isNaN(values[i])) return false;
  }
  return true;
}

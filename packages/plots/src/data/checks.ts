/** An error named like the `InputError` of the other packages, none of which this one imports. */
export function inputError(message: string): Error {
  return Object.assign(new Error(message), { name: "InputError", code: "invalid" });
}

/** Throws unless `values` is a list, and of the given length if there is one. */
export function checkList(name: string, values: ArrayLike<unknown>, length?: number): void {
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw inputError(`${name} must be a list.`);
  }
  if (length !== undefined && values.length !== length) {
    throw inputError(`${name} must have ${length} entries, but has ${values.length}.`);
  }
}

/** Throws unless every entry is finite. With `gaps`, NaN may stand for a missing value. */
export function checkNumbers(
  name: string,
  values: ArrayLike<number>,
  { length, gaps = false }: { length?: number; gaps?: boolean } = {},
): void {
  checkList(name, values, length);
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i]) && !(gaps && Number.isNaN(values[i]))) {
      throw inputError(`${name}[${i}] must be a finite number, but is ${String(values[i])}.`);
    }
  }
}

/** Throws unless `value` is a whole number from `min` to `max`. */
export function checkWhole(name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw inputError(`${name} must be a whole number from ${min} to ${max}, but is ${value}.`);
  }
}

/** Throws unless `domain` is absent, or two different finite numbers. */
export function checkDomain(name: string, domain?: ArrayLike<number>): void {
  if (domain === undefined) return;
  checkNumbers(name, domain, { length: 2 });
  if (domain[0] === domain[1]) throw inputError(`${name} must have two different ends.`);
}

import { SPEEDS, valuesOf } from "../common/choices.js";

/** One setting, and how it is spelled in a link. */
export interface Field<Value> {
  readonly initial: Value;
  /** Undefined for text that spells no allowed value. */
  read(text: string): Value | undefined;
  write(value: Value): string;
}

export type Fields<Settings> = { readonly [Name in keyof Settings]: Field<Settings[Name]> };

/** The limits of a number, which its slider shares. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export function numberField(initial: number, range: Range): Field<number> & Range {
  const { min, max, step } = range;
  return {
    ...range,
    initial,
    read(text) {
      const value = text.trim() === "" ? NaN : Number(text);
      if (!(min <= value && value <= max)) return undefined;
      return Number((Math.round(value / step) * step).toFixed(6));
    },
    write: String,
  };
}

export function choiceField<Value extends string | number | boolean>(
  initial: NoInfer<Value>,
  choices: readonly Value[],
): Field<Value> {
  return { initial, read: (text) => choices.find((each) => String(each) === text), write: String };
}

export const seedField = numberField(1, { min: 0, max: 999_999, step: 1 });
export const speedField = choiceField(0.75, valuesOf(SPEEDS));
export const repeatField = choiceField(true, [true, false]);

/** Options as data with no code in it, which a memory file can keep. Undefined ones are skipped. */
export type PlainOptions = Readonly<
  Record<
    string,
    | number
    | boolean
    | string
    | { readonly rows: number; readonly cols: number; readonly data: Float64Array }
    | undefined
  >
>;

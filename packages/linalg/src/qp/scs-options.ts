/** Options of {@link scs}. */
export interface ScsOptions {
  /** The absolute and relative tolerance of the residuals. 10⁻⁸ by default. */
  readonly tolerance?: number;
  /** The iterations after which the result is `inaccurate`. 100,000 by default. */
  readonly maxIterations?: number;
}

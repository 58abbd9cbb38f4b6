/** Options of {@link scs}. */
export interface ScsOptions {
  /** The tolerance of the residuals, in units that bring the program near 1. 10⁻⁸ by default. */
  readonly tolerance?: number;
  /** The iterations, in all, after which the result is `inaccurate`. 100,000 by default. */
  readonly maxIterations?: number;
}

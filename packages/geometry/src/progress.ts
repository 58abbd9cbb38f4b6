/** How far a long step has come. */
export interface StepProgress {
  /** What is being done, such as "fitting the read-out". */
  readonly step: string;
  /** The pieces of this step that are done. */
  readonly done: number;
  /** The pieces of this step in all. */
  readonly total: number;
}

/** Hears of the progress of long steps. */
export type OnProgress = (progress: StepProgress) => void;

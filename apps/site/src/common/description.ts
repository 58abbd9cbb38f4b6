/** The state of a simulation, in words. */
export interface Description {
  readonly tone: "good" | "bad" | "muted";
  readonly headline: string;
  readonly detail: string;
}

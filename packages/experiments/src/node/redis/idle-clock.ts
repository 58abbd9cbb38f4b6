/** Tells when no work has been going on for a number of seconds. Without a number, it never does. */
export class IdleClock {
  readonly expired: Promise<void>;
  readonly #seconds: number | undefined;
  #expire = (): void => {};
  #timer?: NodeJS.Timeout;
  #holds = 0;

  constructor(seconds: number | undefined) {
    this.#seconds = seconds;
    this.expired = new Promise((resolve) => (this.#expire = resolve));
    this.#start();
  }

  /** Holds the clock while this work goes on. */
  async during(work: Promise<void>): Promise<void> {
    this.stop();
    try {
      await work;
    } finally {
      this.#holds--;
      this.#start();
    }
  }

  stop(): void {
    this.#holds++;
    clearTimeout(this.#timer);
  }

  #start(): void {
    if (this.#holds > 0 || this.#seconds === undefined) return;
    this.#timer = setTimeout(this.#expire, this.#seconds * 1000);
  }
}

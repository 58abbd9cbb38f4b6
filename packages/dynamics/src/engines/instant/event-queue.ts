/** Neurons that wait for a time, earliest first. Equal times keep their order. */
export class EventQueue {
  #head = 0;
  #times: number[];
  #neurons: number[];

  constructor(times: number[] = [], neurons: number[] = []) {
    this.#times = times;
    this.#neurons = neurons;
  }

  /** The earliest time, or Infinity. */
  get nextTime(): number {
    return this.#head < this.#times.length ? this.#times[this.#head] : Infinity;
  }

  /** Times come in order unless a delay has just been shortened, so the search is brief. */
  push(time: number, neuron: number): void {
    const times = this.#times;
    const neurons = this.#neurons;
    let at = times.length;
    for (; at > this.#head && times[at - 1] > time; at--) {
      times[at] = times[at - 1];
      neurons[at] = neurons[at - 1];
    }
    times[at] = time;
    neurons[at] = neuron;
  }

  /** Removes the earliest event, and returns its neuron. */
  pop(): number {
    const neuron = this.#neurons[this.#head++];
    if (this.#head > 1024 && this.#head > this.#times.length / 2) {
      this.#times = this.#times.slice(this.#head);
      this.#neurons = this.#neurons.slice(this.#head);
      this.#head = 0;
    }
    return neuron;
  }

  clone(): EventQueue {
    return new EventQueue(this.#times.slice(this.#head), this.#neurons.slice(this.#head));
  }
}

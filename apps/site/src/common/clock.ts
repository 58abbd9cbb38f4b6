import { ref } from "vue";

/** The time of one step, in τ. */
const STEP = 0.1;

/** Turns real time into simulated time: running, paused, or one step at a time. */
export class Clock {
  readonly playing = ref(true);
  #steps = 0;

  toggle(): void {
    this.playing.value = !this.playing.value;
  }

  step(): void {
    this.playing.value = false;
    this.#steps++;
  }

  /** The τ to simulate now, after these seconds at this many τ a second. */
  take(seconds: number, speed: number): number {
    const stepped = this.#steps * STEP;
    this.#steps = 0;
    return this.playing.value ? seconds * speed : stepped;
  }
}

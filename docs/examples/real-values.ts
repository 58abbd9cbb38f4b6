import { store } from "@spikehedron/memory";

// Four days of temperatures, in °C, at six times of day.
const days = [
  [4.5, 3.1, 7.9, 12.4, 10.2, 6.6],
  [15.2, 14.8, 21.3, 28.7, 26.1, 19.5],
  [-6.3, -8.8, -4.1, 0.5, -1.9, -5.2],
  [9.9, 10.4, 11.1, 8.2, 5.7, 2.3],
];
const labels = ["spring", "summer", "winter", "cold front"];
const memory = await store(days, { continuous: true, labels });
console.log(memory.choice);

// The morning is measured roughly, and the rest of the day is unknown.
const { state, match } = memory.recall([10, 11, 10, NaN, NaN, NaN]);
console.log(labels[match ?? -1]); // → cold front
console.log(state.join(" ")); // → 9.9 10.4 11.1 8.2 5.7 2.3

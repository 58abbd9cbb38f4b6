import { Matrix } from "@spikehedron/linalg";
import { expect, it } from "vitest";
import { simulate, startSimulation, type Sample, type Spikes } from "../src/index.js";
import { denseNetwork } from "./networks.js";

const network = denseNetwork(7);
const decoders = Matrix.generate(2, 7, (k, i) => Math.cos(k + i));
const record = { spikes: true, voltages: true, rates: true, latents: decoders, interval: 0.1 };
const full = simulate(network, { duration: 3, record });

it("keeps nothing unless asked", () => {
  const run = simulate(network, { duration: 3 });
  for (const key of ["spikes", "times", "voltages", "rates", "latents"])
    expect(run).not.toHaveProperty(key);
  expect(run.counts).toEqual(full.counts);
});

it("samples r as the filtered spikes, V = W r + I (1 − e⁻ᵗ) and y = D r", () => {
  expect(full.times).toHaveLength(31);
  full.times!.forEach((time, k) => {
    const rates = new Float64Array(7);
    full.spikes!.times.forEach((at, n) => {
      if (at < time) rates[full.spikes!.neurons[n]] += Math.exp(at - time);
    });
    const close = (values: Float64Array) => Array.from(values, (value) => expect.closeTo(value, 5));
    const voltages = network.weights.apply(rates).map((v) => v + 5 * (1 - Math.exp(-time)));
    expect([...full.rates!.row(k)]).toEqual(close(rates));
    expect([...full.voltages!.row(k)]).toEqual(close(voltages));
    expect([...full.latents!.row(k)]).toEqual(close(decoders.apply(rates)));
  });
});

it("limits spikes, voltages and rates to the chosen neurons", () => {
  const run = simulate(network, { duration: 3, record: { ...record, neurons: [5, 2] } });
  expect(run.spikes!.neurons).toEqual(full.spikes!.neurons.filter((i) => i === 2 || i === 5));
  expect(run.voltages!.column(0)).toEqual(full.voltages!.column(5));
  expect(run.rates!.column(1)).toEqual(full.rates!.column(2));
  expect(run.latents).toEqual(full.latents);
});

it("streams to callbacks and keeps nothing", () => {
  const chunks: Spikes[] = [];
  const samples: Sample[] = [];
  const run = simulate(network, {
    duration: 3,
    record: {
      voltages: true,
      interval: 0.1,
      onSpikes: (chunk) => chunks.push(chunk),
      onSample: (sample) => samples.push(sample),
    },
  });
  expect([run.spikes, run.times, run.voltages]).toEqual([undefined, undefined, undefined]);
  expect(chunks.flatMap(({ times }) => [...times])).toEqual([...full.spikes!.times]);
  expect(samples.map(({ voltages }) => voltages)).toEqual(full.voltages!.toRows());
});

it("is not disturbed by a callback that runs the same network", () => {
  const onProgress = () => void simulate(network, { duration: 0.3, initialVoltages: 0.5 });
  expect(simulate(network, { duration: 3, record, onProgress })).toEqual(full);
});

it("takes each sample once, though pieces of 0.1 do not add up exactly", () => {
  const simulation = startSimulation(network, { record });
  for (let piece = 0; piece < 10; piece++) simulation.advance(0.1);
  expect(simulation.result().times).toEqual(full.times!.slice(0, 11));
});

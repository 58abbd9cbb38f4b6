import { writeFile } from "node:fs/promises";
import { createNetwork, simulate } from "@spikehedron/dynamics";
import { tracePlot } from "@spikehedron/plots";

// A spike lowers its own neuron's voltage by 1, and the other's by 0.4.
const weights = [
  [-1, -0.4],
  [-0.4, -1],
];
const network = createNetwork({ weights, thresholds: 1, input: 2 });
const { times, voltages } = simulate(network, {
  duration: 5,
  initialVoltages: [0.4, 0],
  record: { voltages: true, interval: 0.005 },
});

if (times && voltages) {
  const { svg } = tracePlot(
    { times, values: voltages },
    {
      width: 720,
      labels: ["neuron 0", "neuron 1"],
      y: { label: "Voltage", domain: [0, 1.2] },
      guides: [{ y: 1, label: "threshold" }],
    },
  );
  await writeFile("idea-neurons.svg", svg);
}

import { dot, norm } from "@spikehedron/linalg";
import { storeFlow } from "@spikehedron/memory";
import { describe, expect, it } from "vitest";

const unit = (y) => Array.from(y, (value) => value / norm(y));
const degreesBetween = (a, b) => (Math.acos(Math.min(1, dot(unit(a), unit(b)))) * 180) / Math.PI;
const turning =
  (speed) =>
  ([x, y]) => [-speed * y, speed * x];
const steered = ([x, y], [speed]) => [-speed * y, speed * x];

/** The largest angle between the network's path and a Runge–Kutta solution over 20τ. */
async function worstError(options, start) {
  const { times, path } = (await storeFlow(options)).run(start, { duration: 20 });
  const slope = (y) => {
    const velocity = options.field(unit(y));
    return unit(y).map((value, k) => velocity[k] - dot(velocity, unit(y)) * value);
  };
  const moved = (y, by, direction) => y.map((value, k) => value + by * direction[k]);
  let [y, worst] = [unit(start), 0];
  for (let i = 1; i < times.length; i++) {
    const dt = times[i] - times[i - 1];
    const a = slope(y);
    const b = slope(moved(y, dt / 2, a));
    const c = slope(moved(y, dt / 2, b));
    const d = slope(moved(y, dt, c));
    y = moved(
      y,
      dt / 6,
      a.map((_, k) => a[k] + 2 * b[k] + 2 * c[k] + d[k]),
    );
    worst = Math.max(worst, degreesBetween(y, path.row(i)));
  }
  expect(times.at(-1)).toBeCloseTo(20, 9);
  return worst;
}

describe("a flow follows its differential equation", () => {
  const wells = ([x, y]) => turning(-0.4 * Math.sin(3 * Math.atan2(y, x)))([x, y]);
  it.each([
    ["at rest", turning(0)],
    ["slower than the spacing of the neurons", turning(0.01)],
    ["turning", turning(-0.4)],
    ["at the top speed", turning(2)],
    ["into a well", wells],
    ["without the part that points off the ring", ([x, y]) => [9 * x - 0.2 * y, 9 * y + 0.2 * x]],
  ])("on a ring, %s", async (_, field) => {
    expect(await worstError({ dimensions: 2, neurons: 256, field }, [1, 0.9])).toBeLessThan(2);
  });

  it.each([
    ["onto a limit cycle", ([x, y, z]) => [-0.3 * y, 0.3 * x, -0.3 * z]],
    ["slowly", ([x, , z]) => [-0.02 * z, 0, 0.02 * x]],
  ])("on a sphere, %s", async (_, field) => {
    expect(await worstError({ dimensions: 3, neurons: 2000, field }, [1, 0.3, 2])).toBeLessThan(4);
  });

  it("more closely with more neurons", async () => {
    const field = ([x, y]) => turning(0.25 + 0.15 * x * y)([x, y]);
    const errors = [];
    for (const neurons of [8, 24, 256]) {
      errors.push(await worstError({ dimensions: 2, neurons, field }, [1, 0.2]));
    }
    expect(errors[1]).toBeLessThan(errors[0] / 2);
    expect(errors[2]).toBeLessThan(errors[1] / 2);
  });

  it("on an ellipse", async () => {
    const flow = await storeFlow({
      dimensions: 2,
      gauge: ([x, y]) => Math.hypot(x / 2, y),
      field: ([x, y]) => [-0.6 * y, 0.15 * x],
    });
    const { times, path } = flow.run([1, 0], { duration: 20 });
    const misses = times.map((t, i) =>
      Math.hypot(path.get(i, 0) - 2 * Math.cos(0.3 * t), path.get(i, 1) - Math.sin(0.3 * t)),
    );
    expect(Math.max(...misses)).toBeLessThan(0.05);
  });
});

describe("a flow with input", () => {
  const ring = () => storeFlow({ dimensions: 2, field: steered, inputLimits: [0.5] });

  it("integrates a turning speed, and the neurons that fire lie on its path", async () => {
    const flow = await ring();
    const input = (t) => 0.4 * Math.sin(t / 2);
    const { times, path, run } = flow.run([1, 0], {
      duration: 20,
      input,
      record: { spikes: true },
    });
    const heading = (t) => [Math.cos, Math.sin].map((f) => f(0.8 * (1 - Math.cos(t / 2))));
    const errors = times.map((t, i) => degreesBetween(path.row(i), heading(t)));
    expect(Math.max(...errors)).toBeLessThan(3);
    const { times: fired, neurons } = run.spikes;
    const offsets = fired.map((t, i) => degreesBetween(flow.points.row(neurons[i]), heading(t)));
    expect(Math.max(...offsets)).toBeLessThan(10);
    expect(fired.length / 20).toBeCloseTo(200, -1);
  });

  it("is steered step by step, and holds its heading in between", async () => {
    const flow = await ring();
    const live = flow.start([0, 3]);
    for (const speed of [0.5, 0, -0.1]) {
      live.setInput(speed);
      for (let frame = 0; frame < 60; frame++) live.advance(1 / 30);
    }
    expect(degreesBetween(live.point, [-Math.sin(0.8), Math.cos(0.8)])).toBeLessThan(2);
    const input = (t) => [0.5, 0, -0.1][Math.floor(t / 2)];
    expect(flow.run([0, 3], { duration: 6, input }).run.counts).toEqual(live.result().counts);
  });

  it("mixes two inputs", async () => {
    const field = (point, [a, b]) => steered(point, [a - 2 * b]);
    const flow = await storeFlow({ dimensions: 2, field, inputLimits: [0.3, 0.1] });
    const { path } = flow.run([1, 0], { duration: 5, input: [0.1, -0.05] });
    expect(degreesBetween(path.row(path.rows - 1), [Math.cos(1), Math.sin(1)])).toBeLessThan(3);
  });

  it("refuses input past its limit, and a start with no direction", async () => {
    const flow = await ring();
    expect(() => flow.start([1, 0]).setInput(0.6)).toThrow(/past its limit of ±0.5/);
    expect(() => flow.run([1, 0], { duration: 1, input: () => NaN })).toThrow(/input/);
    expect(() => flow.start([0, 0])).toThrow(/origin/);
    expect(() => flow.start([1, 0, 0])).toThrow(/start must have 2 entries/);
    const still = await storeFlow({ dimensions: 2, field: turning(0) });
    expect(() => still.start([1, 0], { input: 0.1 })).toThrow(/inputLimits/);
  });
});

it.each([
  [{ field: () => [1, 2, 3] }, /field must return a list of 2 numbers.*a list of 3 at \[1, 0\]/],
  [{ field: () => undefined }, /returns undefined/],
  [{ field: ([x]) => [0, Math.sqrt(x)] }, /finite numbers, but returns \[0, NaN\]/],
  [{ field: steered }, /set inputLimits/],
  [{ field: turning(5) }, /too fast.*raise rate to 500/],
  [{ field: (y, [u]) => steered(y, [u * u]), inputLimits: [1] }, /linear in its input/],
  [{ dimensions: 4 }, /dimensions/],
  [{ neurons: 3 }, /neurons/],
  [{ gauge: ([x, y]) => x * x + y * y }, /gauge must double/],
  [{ gauge: ([x, y]) => Math.hypot(x, y) * (2 + Math.cos(4 * Math.atan2(y, x))) }, /dented/],
])("storeFlow refuses %o", async (options, message) => {
  await expect(storeFlow({ dimensions: 2, field: turning(0), ...options })).rejects.toThrow(
    message,
  );
});

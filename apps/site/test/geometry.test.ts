import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { advanceScene, type SceneFrame } from "../src/geometry/scene/advance-scene.js";
import { firingNeurons, takeTurns } from "../src/geometry/scene/describe-firing.js";
import { outlineOf, vertexOf } from "../src/geometry/outline.js";
import { dot, minus, times } from "../src/geometry/plane.js";
import { PRESET_NAMES } from "../src/geometry/scene/presets.js";
import { initialState } from "../src/geometry/scene/scene-state.js";
import { halfPlane, type Scene } from "../src/geometry/scene/scene.js";
import { geometryFields, sceneOf, type GeometrySettings } from "../src/geometry/settings.js";
import { readFragment } from "../src/link/fragment.js";

const open = (fragment: string) =>
  sceneOf(readFragment<GeometrySettings>(geometryFields, fragment).settings);

function run(scene: Scene, pieces = 16): SceneFrame[] {
  const frames: SceneFrame[] = [];
  for (let i = 0; i < pieces; i++) {
    frames.push(advanceScene(scene, frames.at(-1)?.state ?? initialState(scene), 8 / pieces)!);
  }
  return frames;
}

describe("the scenes do what their stories say", () => {
  it.each([
    ["scene=bowl", [1, 2]],
    ["scene=bowl&start=1.5_2.4", [1, 2]],
    ["scene=tilted", [2, 3]],
    ["scene=tilted&start=-0.25_2.2", [0, 1]],
    ["scene=square", [0, 3]],
    ["scene=square&start=-0.5_0.1", [1, 2]],
    ["scene=symmetric&reset=0.75", [0, 3]],
    ["scene=uneven", [0, 3]],
    ["scene=selfish&reset=1.5", [0, 3]],
  ])("%s rests at the vertex of neurons %j", (fragment, neurons) => {
    const scene = open(`${fragment}&rate=30`);
    const frames = run(scene);
    expect(firingNeurons(frames)).toEqual(neurons);
    expect(firingNeurons(run(open(fragment)))).toEqual(neurons);
    const vertex = vertexOf(
      outlineOf(scene.faces),
      neurons.map((neuron) => scene.faces[neuron]),
    )!;
    expect(Math.hypot(...minus(frames.at(-1)!.state.latent, vertex))).toBeLessThan(0.15);
  });

  it("tells passing a vertex from resting at one", () => {
    const frames = run(open("scene=bowl"));
    const passing = frames.slice(0, 3);
    expect([firingNeurons(passing), takeTurns(passing)]).toEqual([[0, 1], false]);
    expect(takeTurns(frames)).toBe(true);
  });

  it("lets one selfish neuron take over, and silent ones fire past a reset of 2", () => {
    expect(firingNeurons(run(open("scene=selfish")))).toEqual([0]);
    expect(firingNeurons(run(open("scene=square&reset=1.5")))).toEqual([0, 3]);
    expect(firingNeurons(run(open("scene=square&reset=2.6"))).length).toBeGreaterThan(2);
  });
});

describe("advanceScene", () => {
  it.each(PRESET_NAMES)("fires a neuron of %s just where the drawn path meets its face", (name) => {
    const scene = open(`scene=${name}`);
    const [{ spikes, path }] = run(scene, 1);
    expect(spikes.length).toBeGreaterThan(20);
    spikes.forEach(({ row }, i) => {
      const { encoder, threshold } = halfPlane(scene.faces[row]);
      const { latent, size } = path[1 + 2 * i];
      expect(dot(encoder, times(1 / size, latent))).toBeCloseTo(threshold, 8);
    });
  });

  it("gives the same spikes at any frame rate", () => {
    const timesIn = (pieces: number) =>
      run(open("scene=uneven&reset=0.5"), pieces).flatMap(({ spikes }) =>
        spikes.map(({ time }) => time),
      );
    expect(timesIn(200)).toEqual(timesIn(1).map((time) => expect.closeTo(time, 8)));
  });

  it("reports a runaway when a decoder points through its own face", () => {
    const scene = open("scene=neuron&faces=0_1_-90_0_-1");
    expect(advanceScene(scene, initialState(scene), 2)).toBeUndefined();
  });

  it("stays finite wherever the faces are dragged", () => {
    const within = (limit: number) =>
      fc.integer({ min: -100 * limit, max: 100 * limit }).map((x) => x / 100);
    const face = fc.tuple(within(2), within(2), within(180), within(5), within(5));
    const faces = fc.array(face, { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(fc.constantFrom("bowl", "square"), faces, (name, numbers) => {
        const scene = open(`scene=${name}&faces=${numbers.flat().join("_")}`);
        const path = advanceScene(scene, initialState(scene), 1)?.path ?? [];
        const drawn = [
          ...outlineOf(scene.faces).corners,
          ...path.map((p) => times(1 / p.size, p.latent)),
        ];
        expect(drawn.flat().every(Number.isFinite)).toBe(true);
      }),
    );
  });
});

import { tile } from "@spikehedron/geometry";

const golden = (1 + Math.sqrt(5)) / 2;

// The twelve faces of a dodecahedron point at (0, ±1, ±φ) and its cyclic shifts.
const encoders = [1, -1].flatMap((a) =>
  [golden, -golden].flatMap((b) => [
    [0, a, b],
    [a, b, 0],
    [b, 0, a],
  ]),
);

// Its twenty corners become the symbols 0 to 19. Three neurons are active at each.
export default tile({ name: "dodecahedra", encoders });

import { checkShape } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import dodecahedra from "./dodecahedra.js";

console.log(await checkShape(dodecahedra)); // → []

const aminoAcids = "ACDEFGHIKLMNPQRSTVWY";
const toSymbols = (sequence: string): number[] =>
  [...sequence].map((letter) => (letter === "?" ? NaN : aminoAcids.indexOf(letter)));

// Three made-up sequences.
const sequences = ["MKWVTFISLLAGHYCEDRNPQ", "ACDPNQRSEGHIKLWYVTFMM", "YHPEGSNDAMCWRKQTILVFG"];
const memory = await store(sequences.map(toSymbols), { shape: dodecahedra });

const { state } = memory.recall(toSymbols("MKWAAFISL????YCEDRWPQ"));
console.log(state.map((symbol) => aminoAcids[symbol]).join("")); // → MKWVTFISLLAGHYCEDRNPQ

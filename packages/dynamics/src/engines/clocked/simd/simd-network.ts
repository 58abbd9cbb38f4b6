import { Matrix, type LowRankMatrix, type SparseMatrix } from "@spikehedron/linalg";
import type { Projection } from "../../../network/network.js";
import { isSparse } from "../../../network/weights.js";
import { HAS_THREADS, ThreadTeam } from "../../wasm/thread-team.js";
import { FIRST_ADDRESS, layOut, Workspace, type WorkspaceUser } from "../../wasm/workspace.js";
import type { NeuronSetup } from "../neurons.js";
import { kineticsOf, type Kinetics } from "../synaptic-filter.js";
import { Histories } from "./histories.js";
import { findPairSums, findTiling, toPlaces, type Tiling } from "./tiling.js";
import {
  LAYOUT_ADDRESS,
  MAX_STEPS,
  OWN_BYTES,
  plainModule,
  ROUTE_BYTES,
  threadedModule,
  TILE,
  type Wasm,
} from "./wasm.js";
import { Columns, fitsLinks, writeFactors, writeLinks } from "./write-weights.js";

/** Fewer neurons take a run in less time than threads take to meet. */
const FEWEST_FOR_THREADS = 16_384;
/** About what a core has of the caches. */
const CACHE_BYTES = 2 ** 23;
/** WebAssembly has 4 GiB, and a workspace takes some room to spare. */
const MAX_BYTES = 3 * 2 ** 30;

/** Weights that have a synaptic filter in each neuron: all that is not in factors. */
export interface Route extends Kinetics {
  readonly weights: Matrix | SparseMatrix;
  readonly synapse: number;
}

/** A network's place in a workspace, for as long as it keeps it. */
export interface Loaded {
  readonly wasm: Wasm;
  readonly team: ThreadTeam<"scatter" | "advanceSlab">;
  readonly words: Uint32Array;
  readonly floats: Float32Array;
  readonly doubles: Float64Array;
}

type Region = keyof ReturnType<typeof regionsOf> | "end";

/** The last network of each set of resets, which stands for the instant weights. */
const latest = new WeakMap<Float64Array, SimdNetwork>();

/**
 * A network's weights in float32, in a workspace. Its simulations share them, and take turns to
 * keep their state there too.
 */
export class SimdNetwork implements WorkspaceUser {
  readonly factored: readonly (Projection & { readonly weights: LowRankMatrix })[];
  /** The one route whose neurons look up the spikes of their senders. */
  readonly gathered?: Route & { readonly weights: SparseMatrix };
  /** The routes whose spikes add their columns. */
  readonly scattered: readonly (Route & { readonly columns: Columns })[];
  readonly tiling: Tiling;
  /** Set if the layers share the columns of R as well. */
  readonly pairSums?: readonly number[];
  readonly histories: Histories;
  /** The ranks of all factors together, and that rounded up to whole vectors. */
  readonly rank: number;
  readonly width: number;
  readonly maxThreads: number;
  /** The address of each region. Those from `margins` to `own` are the state of a simulation. */
  readonly at: Record<Region, number>;
  readonly #setup: Pick<NeuronSetup, "dt" | "resets" | "projections">;
  readonly #module: WebAssembly.Module | null;
  #loaded?: Loaded;
  #user?: WorkspaceUser;

  /** The network of a setup, or nothing if WebAssembly cannot run it. */
  static of(setup: NeuronSetup): SimdNetwork | undefined {
    const known = latest.get(setup.resets);
    const network = known && known.#isFor(setup) ? known : new SimdNetwork(setup);
    latest.set(setup.resets, network);
    return network.#module && network.at.end <= MAX_BYTES ? network : undefined;
  }

  private constructor({ dt, resets, projections }: NeuronSetup) {
    this.#setup = { dt, resets, projections };
    this.factored = projections.flatMap(({ weights, ...times }) =>
      weights instanceof Matrix || isSparse(weights) ? [] : { weights, ...times },
    );
    const lefts = this.factored.map(({ weights }) => weights.left);
    const tiling = (this.tiling = findTiling(resets.length, lefts));
    this.pairSums = findPairSums(
      tiling,
      this.factored.map(({ weights }) => weights.right),
    );
    this.rank = lefts.reduce((sum, { cols }) => sum + cols, 0);
    this.width = 4 * Math.ceil(this.rank / 4);

    const routes = projections.flatMap((each) => routeOf(each, dt));
    this.gathered = routes.find((each): each is Route & { weights: SparseMatrix } =>
      fitsLinks(each.weights),
    );
    this.scattered = routes
      .filter((route) => route !== this.gathered)
      .map((route) => ({ ...route, columns: new Columns(route.weights, tiling) }));
    this.histories = new Histories(
      projections.map((each) => kineticsOf(each, dt).delay),
      Math.max(0, ...routes.map(({ delay }) => delay)),
    );

    this.maxThreads =
      HAS_THREADS && resets.length >= FEWEST_FOR_THREADS ? Math.min(256, tiling.slabs) : 1;
    this.#module = this.maxThreads > 1 ? threadedModule() : plainModule();
    this.at = layOut(FIRST_ADDRESS, regionsOf(this));
  }

  /** Gives `user` the memory for a simulation's state, until it is told to release. */
  reserve(user: WorkspaceUser): Loaded {
    this.#user?.release();
    this.#user = user;
    return (this.#loaded ??= this.#load());
  }

  release(): void {
    this.#user?.release();
    this.#user = this.#loaded = undefined;
  }

  /** The address of one of the arrays in a region, each with a number for every place. */
  addressOf(region: Region, index: number): number {
    return this.at[region] + 4 * this.tiling.size * index;
  }

  #isFor({ dt, projections }: NeuronSetup): boolean {
    const own = this.#setup.projections;
    const isSame = ({ weights, synapse, delay }: Projection, k: number): boolean =>
      weights === own[k].weights && synapse === own[k].synapse && delay === own[k].delay;
    return dt === this.#setup.dt && projections.length === own.length && projections.every(isSame);
  }

  #load(): Loaded {
    const { at, tiling, rank, width, gathered } = this;
    const workspace = Workspace.acquire<Wasm>(
      this.#module as WebAssembly.Module,
      this,
      at.end,
      this.maxThreads > 1,
    );
    const { wasm, buffer } = workspace;
    const [words, floats] = [new Uint32Array(buffer), new Float32Array(buffer)];
    const region = (name: Region): Float32Array => floats.subarray(at[name] / 4);
    if (workspace.wasUsed) words.fill(0, 0, at.margins / 4);
    words.set(this.#layout(), LAYOUT_ADDRESS / 4);
    region("signs").set(tiling.signs);
    writeBitPositions(new Uint16Array(buffer, at.bitPositions));
    toPlaces(tiling, this.#setup.resets, region("resets"));
    const factors = this.factored.map(({ weights }) => weights);
    writeFactors(factors, tiling, {
      left: region("left"),
      right: region("right"),
      rank,
      width,
      sharesRight: Boolean(this.pairSums),
    });
    region("pairSums").set(this.pairSums ?? []);
    if (gathered) {
      const to = { weights: region("linkWeights"), senders: words.subarray(at.linkSenders / 4) };
      writeLinks(gathered.weights, gathered.effect, tiling, to);
    }
    this.#writeRoutes(buffer);
    const team = new ThreadTeam(
      workspace,
      ["scatter", "advanceSlab"],
      (thread) => at.own + thread * OWN_BYTES,
    );
    return { wasm, team, words, floats, doubles: new Float64Array(buffer) };
  }

  /** `Layout` of assembly/clocked/layout.ts. */
  #layout(): number[] {
    const { at, tiling, rank, width, scattered } = this;
    return [
      ...[tiling.size, tiling.signs.length, tiling.families, tiling.familiesPerSlab],
      ...[rank, width, scattered.length],
      Number(at.pairSums - at.right > CACHE_BYTES),
      Number(this.factored.some(({ weights }) => weights.offset !== 0)),
      ...[
        at.signs,
        at.left,
        at.right,
        this.pairSums ? at.pairSums : 0,
        at.linkWeights,
        at.linkSenders,
        at.resets,
      ],
      ...[at.margins, at.drives, at.counts, at.waits, at.thresholds, at.varying, at.bitPositions],
      ...[at.latents, at.uniform, at.seeds, at.slabSums, at.sums, at.routes],
    ];
  }

  /** The fields of each `Route` that stay the same from run to run, and the columns. */
  #writeRoutes(buffer: ArrayBuffer): void {
    let columns = this.at.columns;
    [this.gathered, ...this.scattered].forEach((route, k) => {
      const address = this.at.routes + k * ROUTE_BYTES;
      const arrivals = this.addressOf("arrivals", (k - 1) * this.histories.stepsFrom(0));
      const fields = [this.addressOf("charges", k), this.addressOf("past", k), columns, arrivals];
      new Uint32Array(buffer, address + 8).set(fields);
      new Float32Array(buffer, address + 24)[0] = 1 - (route?.decay ?? 0);
      if (k === 0) return;
      this.scattered[k - 1].columns.write(buffer, columns, this.scattered[k - 1].effect);
      columns += this.scattered[k - 1].columns.bytes;
    });
  }
}

function routeOf(projection: Projection, dt: number): Route[] {
  const { weights, synapse } = projection;
  if (!(weights instanceof Matrix) && weights.sparse.values.length === 0) return [];
  return [
    {
      ...kineticsOf(projection, dt),
      synapse,
      weights: weights instanceof Matrix ? weights : weights.sparse,
    },
  ];
}

/** The bytes of each region. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Its keys make a type.
function regionsOf({
  tiling,
  histories,
  rank,
  width,
  scattered,
  pairSums,
  maxThreads,
}: Omit<SimdNetwork, "at" | "addressOf">) {
  const array = 4 * tiling.size;
  const routes = 1 + scattered.length;
  return {
    signs: 4 * tiling.signs.length,
    bitPositions: 2 * 16 * 256,
    routes: ROUTE_BYTES * routes,
    latents: 4 * MAX_STEPS * width,
    uniform: 4 * MAX_STEPS,
    seeds: 4 * MAX_STEPS,
    slabSums: 4 * MAX_STEPS * (width + 4) * tiling.slabs,
    sums: 8 * MAX_STEPS * (width + 4),
    left: 4 * tiling.families * TILE * rank,
    right: (array * width) / (pairSums ? tiling.signs.length : 1),
    pairSums: 4 * width,
    linkWeights: 2 * array,
    linkSenders: 2 * array,
    columns: scattered.reduce((sum, { columns }) => sum + columns.bytes, 0),
    resets: array,
    varying: array,
    arrivals: array * scattered.length * histories.stepsFrom(0),
    margins: array,
    drives: array,
    counts: array,
    waits: array,
    thresholds: array,
    charges: array * routes,
    // The kernel reads a little past the end.
    past: array * routes + 4 * TILE,
    histories: array * histories.count,
    own: OWN_BYTES * maxThreads,
  };
}

function writeBitPositions(table: Uint16Array): void {
  for (let byte = 0; byte < 256; byte++) {
    for (let bit = 0, at = 8 * byte; bit < 8; bit++) {
      if (!((byte >> bit) & 1)) continue;
      table[at + 8 * 256] = bit + 8;
      table[at++] = bit;
    }
  }
}

/** A place in a plane of latent space. */
export type Point = readonly [x: number, y: number];

/** One neuron's threshold, where it bounds the region in which all neurons are silent. */
export interface BoundaryEdge {
  /** The neuron, whose number picks the color. */
  readonly face: number;
  /** One end. */
  readonly from: Point;
  /** The other end. */
  readonly to: Point;
}

/** A vector, such as the jump that one neuron's spike gives the latents. */
export interface Arrow {
  /** Its tail. */
  readonly from: Point;
  /** Its head. */
  readonly to: Point;
  /** The neuron whose color it takes. Default: black. */
  readonly face?: number;
  /** Words beyond its head. */
  readonly label?: string;
}

/** A dot, such as a stored pattern or a fixed point. */
export interface Marker {
  /** Where it is. */
  readonly at: Point;
  /** Draws a ring, as for a starting point or a vertex that is not stable. */
  readonly hollow?: boolean;
}

/** Words at a place in the plane. */
export interface Note {
  /** The middle of the words. */
  readonly at: Point;
  /** The words. */
  readonly text: string;
  /** The neuron whose color they take. Default: black. */
  readonly face?: number;
}

/** What a {@link boundaryPlot} shows. A `slice` of `@spikehedron/geometry` is one already. */
export interface LatentScene {
  /** The corners, in order, of the region in which all neurons are below threshold. */
  readonly corners: readonly Point[];
  /** The thresholds that bound it. */
  readonly edges: readonly BoundaryEdge[];
  /** Decoders, encoders or the leak. */
  readonly arrows?: readonly Arrow[];
  /** Paths of the latents. */
  readonly trajectories?: readonly (readonly Point[])[];
  /** Points to mark. */
  readonly markers?: readonly Marker[];
  /** Words to place. */
  readonly notes?: readonly Note[];
}

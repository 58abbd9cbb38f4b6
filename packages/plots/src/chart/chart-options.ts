import type { LegendPlace } from "./legend.js";

/** One axis of a plot. */
export interface Axis {
  /** The quantity, with its unit. */
  readonly label?: string;
  /** The values at its two ends. By default it spans the data. */
  readonly domain?: readonly [number, number];
  /** The values to mark. By default, a few round ones. */
  readonly ticks?: readonly number[];
  /** A name to print at each of `ticks`, in place of its value. */
  readonly tickLabels?: readonly string[];
  /** Whether the scale is logarithmic. Its values must then be positive. */
  readonly log?: boolean;
  /** Leaves the axis out, as when the panel below shows the same one. */
  readonly hidden?: boolean;
}

/** A dashed line across a plot, at one value of x or of y: a threshold, a bound, a stimulus. */
export interface Guide {
  /** Where a vertical line stands. */
  readonly x?: number;
  /** Where a horizontal line lies. */
  readonly y?: number;
  /** Words to set beside the line. */
  readonly label?: string;
}

/** What every plot with axes takes. */
export interface ChartOptions {
  /** The width of the picture in pixels, margins included: 100 to 10,000. */
  readonly width?: number;
  /** The height of the picture in pixels, margins included: 60 to 10,000. */
  readonly height?: number;
  /** One line above the plot. */
  readonly title?: string;
  /** The horizontal axis. */
  readonly x?: Axis;
  /** The vertical axis. */
  readonly y?: Axis;
  /** Dashed lines to compare the data with. */
  readonly guides?: readonly Guide[];
  /** Where the names of labeled series go. Default: `"above"`. */
  readonly legend?: LegendPlace;
}

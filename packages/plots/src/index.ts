/**
 * Rasters, traces, matrices, image grids, curves and latent boundaries: plain data in, SVG out.
 * @module
 */
export { boundaryPlot } from "./plots/boundary-plot.js";
export type { Axis, ChartOptions, Guide } from "./chart/chart-options.js";
export { composeFigure, type ComposeOptions, type Panel } from "./plots/compose-figure.js";
export { curvePlot, type Curve } from "./plots/curve-plot.js";
export { imageGrid, type ImageGridOptions, type ImageRow } from "./plots/image-grid.js";
export type {
  Arrow,
  BoundaryEdge,
  LatentScene,
  Marker,
  Note,
  Point,
} from "./plots/latent-scene.js";
export type { LegendPlace } from "./chart/legend.js";
export { matrixPlot, type MatrixOptions } from "./plots/matrix-plot.js";
export type { Picture } from "./drawing/picture.js";
export { rasterPlot, type RasterOptions, type SpikeList } from "./plots/raster-plot.js";
export { recallPicture, type RecallData, type RecallImages } from "./plots/recall-picture.js";
export type { ColorScheme } from "./drawing/shade.js";
export { palette } from "./drawing/style.js";
export type { FlatTable, Table } from "./data/table.js";
export { tracePlot, type TraceOptions, type Traces } from "./plots/trace-plot.js";

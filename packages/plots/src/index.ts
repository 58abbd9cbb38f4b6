/**
 * Rasters, traces, matrices, image grids, curves and latent boundaries: plain data in, SVG out.
 * @module
 */
export { boundaryPlot } from "./boundary-plot.js";
export type { Axis, ChartOptions, Guide } from "./chart-options.js";
export { composeFigure, type ComposeOptions, type Panel } from "./compose-figure.js";
export { curvePlot, type Curve } from "./curve-plot.js";
export { imageGrid, type ImageGridOptions, type ImageRow } from "./image-grid.js";
export type { Arrow, BoundaryEdge, LatentScene, Marker, Note, Point } from "./latent-scene.js";
export type { LegendPlace } from "./legend.js";
export { matrixPlot, type MatrixOptions } from "./matrix-plot.js";
export type { Picture } from "./picture.js";
export { rasterPlot, type RasterOptions, type SpikeList } from "./raster-plot.js";
export { recallPicture, type RecallData, type RecallImages } from "./recall-picture.js";
export type { ColorScheme } from "./shade.js";
export { palette } from "./style.js";
export type { FlatTable, Table } from "./table.js";
export { tracePlot, type TraceOptions, type Traces } from "./trace-plot.js";

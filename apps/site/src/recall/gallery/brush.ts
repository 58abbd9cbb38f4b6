/** A place on a picture, in pixels from its top left corner. */
export type Spot = readonly [number, number];

export interface Sheet {
  readonly columns: number;
  readonly length: number;
}

/** The pixels under a round brush that moves from one spot to another. */
export function pixelsUnderBrush({ columns, length }: Sheet, from: Spot, to: Spot): number[] {
  // About as wide as the stroke of a handwritten digit, and never less than a pixel.
  const radius = Math.max(0.6, Math.sqrt(length) / 20);
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return Array.from({ length }, (_, pixel) => pixel).filter((pixel) => {
    const x = (pixel % columns) + 0.5 - from[0];
    const y = Math.floor(pixel / columns) + 0.5 - from[1];
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - along * dx, y - along * dy) <= radius;
  });
}

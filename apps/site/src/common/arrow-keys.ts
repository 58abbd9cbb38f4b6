const DIRECTIONS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Where an arrow key points on the screen. It then no longer scrolls the page. */
export function takeArrowKey(event: KeyboardEvent): readonly [number, number] | undefined {
  const direction = event.altKey || event.metaKey ? undefined : DIRECTIONS[event.key];
  if (direction) event.preventDefault();
  return direction;
}

/** Whether `loadShape` takes this for the path of a module, rather than a built-in name. */
export function isShapePath(source: unknown): boolean {
  return typeof source === "string" && /[/\\]|\.[cm]?[jt]s$/.test(source);
}

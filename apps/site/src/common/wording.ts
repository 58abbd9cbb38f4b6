export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** "1 pixel", "1,568 neurons". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "1 cue", "2 cues". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** A number to three significant digits, with no trailing zeros. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** A time on the clock, in a unit that suits it. */
export function elapsed(seconds: number): string {
  return seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`;
}

/** An index, with its label if there is one. */
export function named(index: number, labels?: readonly string[] | null): string {
  return labels ? `${index} (${labels[index].replace(/\s+/g, " ")})` : String(index);
}

/** The first few of a list, and how many more there are. */
export function listed(items: readonly (string | number)[], most = 10): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}

/** Values by their names. */
export type Fields = Readonly<Record<string, string | number | null | undefined>>;

/** Names and values, in two columns. Those with no value are left out. */
export function fields(values: Fields): string {
  const rows = Object.entries(values).filter(([, value]) => value !== null && value !== undefined);
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, value]) => `${name.padEnd(width)}  ${value}`).join("\n");
}

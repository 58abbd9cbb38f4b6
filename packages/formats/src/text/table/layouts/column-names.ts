const LABEL = /^(labels?|names?|class|target|digit|letter|category|file(name)?)$/i;
const INDEX = /^(id|idx|index|unnamed: 0)$/i;
const FIRST_INDEX = /^(#|row|no\.?|nr\.?|pattern|cue)$/i;

/** Whether a header calls column j labels. `y` is labels, unless it is a coordinate or a letter. */
export function namesLabels(names: readonly string[], j: number): boolean {
  if (!/^y$/i.test(names[j] ?? "")) return LABEL.test(names[j] ?? "");
  const isAtEnd = j <= 1 || j === names.length - 1;
  return isAtEnd && names.length > 2 && !names.some((name) => /^[xz]$/i.test(name));
}

/** Whether a header calls column j an index. pandas and R give theirs no name. */
export function namesIndex(names: readonly string[], j: number): boolean {
  if (INDEX.test(names[j] ?? "")) return true;
  return j === 0 && (names[0] === "" ? Boolean(names[1]) : FIRST_INDEX.test(names[0] ?? ""));
}

/** The columns at either side of a series of names, such as `subject` beside `b0,b1,b2`. */
export function besideSeries(names: readonly string[], columns: readonly number[]): number[] {
  const stems = columns.map((j) => (names[j] ?? "").replace(/[\d._ ]+/g, "#"));
  const counts = new Map<string, number>();
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const isMember = (stem: string): boolean => stem.includes("#") && counts.get(stem) !== 1;
  const [first, last] = [stems.findIndex(isMember), stems.findLastIndex(isMember)];
  if (last - first < 2 || !stems.slice(first, last).every(isMember)) return [];
  // pandas makes x,x,x into x,x.1,x.2.
  const isApart = (i: number): boolean =>
    stems[i] !== "" && names[columns[first]] !== `${stems[i]}.1`;
  return columns.filter((_, i) => (i < first || i > last) && isApart(i));
}

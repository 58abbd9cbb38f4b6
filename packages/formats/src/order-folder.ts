const CLUTTER = /^(\.|~\$|(thumbs\.db|desktop\.ini|icon\r|(readme|license)(\.(md|txt))?)$)|~$/i;

/**
 * The files of a folder in natural order, so that `2.png` comes before `10.png`, without hidden
 * files, backups, READMEs and the like. It also takes the `File` objects of a browser.
 */
export function orderFolder<File extends { readonly name: string }>(
  files: readonly File[],
): File[] {
  return files
    .filter(({ name }) => !CLUTTER.test(name.replace(/^.*\//s, "")))
    .map((file) => ({
      file,
      key: file.name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(32, "0")),
    }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.file.name, b.file.name))
    .map(({ file }) => file);
}

// Not by locale: the order of the patterns must be the same on every machine.
function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** The end of a command's help: command lines, each without the program's name. */
export function examples(...lines: string[]): string {
  const title = lines.length > 1 ? "Examples" : "Example";
  return `\n${title}:\n${lines.map((line) => `  spikehedron ${line}`).join("\n")}`;
}

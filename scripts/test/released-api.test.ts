import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, inject, it } from "vitest";
import { makeReports } from "../api/make-reports.js";
import { namesIn, readReport } from "../api/read-report.js";
import { writeProgram } from "../api/write-program.js";
import { entryPoints, ROOT } from "../repository.js";

// Never change these reports: they stand for all that users have written.
const RELEASED = join(ROOT, "scripts/api/released");
const current = [...(await makeReports()).values()].map(readReport);

/** Writes the program of each report, and returns the lines that do not compile, with the reason. */
function faultsOf(texts: string[], typesOf = entryPoints()): string[] {
  const folder = mkdtempSync(join(inject("scratch"), "programs-"));
  const files = texts.map(readReport).map((report, i, reports) => {
    writeFileSync(join(folder, `${i}.mts`), writeProgram(report, reports));
    return join(folder, `${i}.mts`);
  });
  const program = ts.createProgram(files, {
    ...{ strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] },
    paths: Object.fromEntries(typesOf.map(({ specifier, types }) => [specifier, [types]])),
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

describe.each(readdirSync(RELEASED))("the API of release %s", (version) => {
  const folder = join(RELEASED, version);
  const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));

  it.each(texts.map(readReport))("keeps every export and member of $specifier", (report) => {
    const today = current.find(({ specifier }) => specifier === report.specifier);
    const kept = today ? namesIn(today) : [];
    expect(namesIn(report).filter((name) => !kept.includes(name))).toEqual([]);
  });

  it("still compiles the programs that were written against it", () => {
    expect(faultsOf(texts)).toEqual([]);
  });
});

it("tells a change that breaks programs from one that does not", () => {
  const changes: [isBreak: boolean, before: string, after: string][] = [
    [true, "function f(a: number, b?: 1): void;", "function f(a: number): void;"],
    [true, "function f(a: number | string): void;", "function f(a: number): void;"],
    [true, "interface Options { a?: 1 }", "interface Options { a?: 1; b: 1 }"],
    [true, "interface Recall { a: number }", "interface Recall { a: number | null }"],
    [true, "class C { constructor(a?: 1); }", "class C { constructor(a: 1); }"],
    [true, `type Kind = "a" | "b";`, `type Kind = "a";`],
    [false, "interface Options { a?: 1 }", "interface Options { a?: 1 | 2; b?: 1 }"],
    [false, `interface Run { a: "x" }`, `interface Run { a: "x" | "y"; b: 1 }`],
  ];
  const folder = mkdtempSync(join(inject("scratch"), "changes-"));
  // Each change gets a name of its own, unless its name is what marks it as a result.
  const named = (code: string, i: number) => code.replace(/\b(f|C|Kind|Options)\b/, `$1${i}`);
  const [before, after] = [1, 2].map((k) => changes.map((row, i) => named(`${row[k]}`, i)));
  const types = join(folder, "changed.d.mts");
  writeFileSync(types, after.map((code) => `export declare ${code}\n`).join(""));
  const report = `# changed\n\`\`\`ts\n${before.join("\n")}\n\`\`\``;
  const faults = faultsOf([report], [{ specifier: "changed", types, source: "" }]);
  const isFaulted = (name: string) => faults.some((text) => text.split("\n")[0].includes(name));
  expect(readReport(report).declarations.map(({ name }) => isFaulted(name))).toEqual(
    changes.map(([isBreak]) => isBreak),
  );
});

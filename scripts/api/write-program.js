// Writes the program of a user of an old release: it uses each declaration of a report in the way
// that the report allowed. If it compiles against today's packages, so do such users' programs.
import ts from "typescript";

/**
 * Users get these from the packages and only read them, so they may gain required members. Users
 * may construct or implement any other type, which may therefore gain only optional ones.
 */
const RESULTS = new Set(
  `Association Block Cell CheckedAlphabet Cholesky CuePoint CueSet FaceContext LabeledDigits Learned
  LeastNormSolution Limit LiveRecall Memory Network NetworkPoint NonnegativeSolution PatternSet
  Placement PointSummary Polytope Recall RecallCost RecallSnapshot Recorded Repair Report Run Sample
  Simulation Slice Snapshot SweepPoint SweepProgress SweepProtocol SweepResult SweepSettings
  SweepSummary SweepTrial TrialCoordinates Verdict Wiring WrittenFigure`.split(/\s+/),
);

const HELPERS = `
declare function some<T>(): T;
/** A union of names may widen. */
type Widened<T> = T extends string ? string : T;`;

/** The program for one of the reports of a release. The names in it mean today's types. */
export function writeProgram(report, reports) {
  // A report names the types of other entry points too. Its own come last, and so prevail.
  const origins = new Map(
    [...reports, report].flatMap(({ specifier, declarations }) =>
      declarations.map(({ name }) => [name, specifier]),
    ),
  );
  return [
    `import * as now from "${report.specifier}";`,
    ...[...origins].map(([name, specifier]) => `import type { ${name} } from "${specifier}";`),
    HELPERS,
    ...report.declarations.flatMap(usesOf),
  ].join("\n");
}

function usesOf({ name, node }) {
  if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) {
    return [use(node, `now.${name}`)];
  }
  if (ts.isClassDeclaration(node) || (node.members && RESULTS.has(name))) {
    const bases = (node.heritageClauses ?? []).flatMap(({ types }) => types);
    return [
      ...bases.map((base) => `some<${name}>() satisfies ${base.getText()};`),
      ...node.members.map((member) => use(member, memberOf(name, member))),
    ];
  }
  const old = `Old_${name}`;
  const [given, wanted] = RESULTS.has(name) ? [name, old] : [old, name];
  return [node.getText().replace(` ${name}`, ` ${old}`), `some<${given}>() satisfies ${wanted};`];
}

function memberOf(owner, member) {
  if (ts.isConstructorDeclaration(member)) return `new now.${owner}`;
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return `${isStatic ? `now.${owner}` : `some<${owner}>()`}.${member.name.getText()}`;
}

/** Reads a value as its released type, or calls it with its released parameters. */
function use(node, value) {
  const type = node.type?.getText() ?? "unknown";
  if (!node.parameters || ts.isAccessor(node)) {
    return `${value} satisfies Widened<${type}>${node.questionToken ? " | undefined" : ""};`;
  }
  const args = node.parameters.map(({ dotDotDotToken: rest }, i) => `${rest ? "..." : ""}p${i}`);
  const parameters = node.parameters.map(
    ({ questionToken, type }, i) => `${args[i]}${questionToken ? "?" : ""}: ${type.getText()}`,
  );
  const generics = node.typeParameters
    ? `<${node.typeParameters.map((each) => each.getText())},>`
    : "";
  return `${generics}(${parameters}): ${type} => ${value}${node.questionToken ? "!" : ""}(${args});`;
}

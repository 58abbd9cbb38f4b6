import ts from "typescript";

/** The entry point that a report describes, and its declarations. */
export function readReport(text) {
  const [, specifier, code] = /^# (\S+)[^]*?```ts\n([^]*)```/.exec(text);
  const { statements } = ts.createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest, true);
  const declarations = statements.map((statement) => {
    const node = statement.declarationList?.declarations[0] ?? statement;
    return { name: node.name.text, node };
  });
  return { specifier, declarations };
}

/** Each export and each member at any depth, as in `MemoryData.decoders.left`. */
export function namesIn({ declarations }) {
  const names = new Set();
  function visit(node, path) {
    const isMember = (ts.isTypeElement(node) || ts.isClassElement(node)) && node.name;
    const here = isMember ? `${path}.${node.name.getText()}` : path;
    names.add(here);
    ts.forEachChild(node, (child) => visit(child, here));
  }
  for (const { name, node } of declarations) visit(node, name);
  return [...names];
}

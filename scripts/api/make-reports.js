import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { entryPoints, ROOT } from "../repository.js";
import { declarationText } from "./declaration-text.js";

export const API_FOLDER = join(ROOT, "api");

/** The report of each entry point, by the name of its file. It reads the built declarations. */
export async function makeReports() {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const exported = entries.map(({ types }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map((alias) => ({
        name: alias.name,
        symbol: target(checker, alias),
        typeOnly: alias.declarations.some(ts.isTypeOnlyExportDeclaration),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
  const everyExport = exported.flat().map(({ symbol }) => symbol);
  const style = { ...(await resolveConfig(API_FOLDER)), parser: "markdown" };

  const reports = new Map();
  for (const [i, { specifier }] of entries.entries()) {
    const blocks = exported[i].map(({ name, symbol, typeOnly }) =>
      describe(symbol, name, typeOnly && symbol.valueDeclaration && "Exported as a type only."),
    );
    for (const symbol of unexported(checker, exported[i], everyExport)) {
      blocks.push(describe(symbol, symbol.name, "Not exported, but named above."));
    }
    const page = `# ${specifier}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${blocks.join("\n\n")}\n\`\`\`\n`;
    reports.set(`${specifier.split("/").slice(1).join("-")}.md`, await format(page, style));
  }
  return reports;
}

function describe(symbol, name, note) {
  const texts = symbol.declarations.map((declaration) => declarationText(declaration, name));
  return [...(note ? [`// ${note}`] : []), ...texts].join("\n");
}

function target(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Our own declarations that these exports lean on. A change to one changes the API too. */
function unexported(checker, exports, everyExport) {
  const found = new Set();
  const visit = (node) => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && target(checker, named);
    if (symbol && !everyExport.includes(symbol) && symbol.declarations?.some(isOurs)) {
      found.add(symbol);
    }
    ts.forEachChild(node, visit);
  };
  for (const { symbol } of exports) symbol.declarations.forEach(visit);
  for (const symbol of found) symbol.declarations.forEach(visit);
  return found;
}

function isOurs(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const file = statement.parent;
  return file && ts.isSourceFile(file) && !file.fileName.includes("/node_modules/");
}

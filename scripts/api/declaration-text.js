import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });

const isHidden = (member) =>
  !ts.isConstructorDeclaration(member) &&
  (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
    (member.name && ts.isPrivateIdentifier(member.name)));

/** A declaration as users see it: with no comments, no private members, and under its public name. */
export function declarationText(declaration, name) {
  let node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (ts.isClassDeclaration(node)) {
    const { modifiers, typeParameters, heritageClauses } = node;
    const members = node.members.filter((member) => !isHidden(member));
    node = ts.factory.updateClassDeclaration(
      node,
      modifiers,
      node.name,
      typeParameters,
      heritageClauses,
      members,
    );
  }
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    // Which file holds a type is no part of the API.
    .replace(/import\("\.[^"]*"\)\./g, "");
  const own = declaration.name?.text;
  return own === name ? text : `// Exported as ${name}.\n${text}`;
}

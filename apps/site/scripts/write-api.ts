import { Application, Converter, ReflectionKind, type TypeDocOptions } from "typedoc";
import { load as loadMarkdown, type PluginOptions } from "typedoc-plugin-markdown";
import { pageOf, type EntryPoint } from "./entry-points.js";

export interface ApiOptions {
  readonly entries: readonly EntryPoint[];
  readonly tsconfig: string;
  /** The folder for the pages. It is emptied first. */
  readonly out: string;
}

const STRICTNESS: TypeDocOptions = {
  validation: { notDocumented: true, notExported: true, invalidLink: true },
  requiredToBeDocumented: [
    ...["Module", "Class", "Interface", "TypeAlias", "Enum", "EnumMember"],
    ...["Function", "Variable", "Property", "Method", "Accessor"],
  ] as ReflectionKind.KindString[],
};

const LAYOUT: PluginOptions = {
  entryFileName: "index",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  useHTMLEncodedBrackets: true,
  sanitizeComments: true,
  indexFormat: "table",
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideSources: true, hideModifiers: true, hideInherited: true, hideOverrides: true },
};

/**
 * Writes a Markdown page for each entry point, from its TSDoc.
 * @throws if an export is undocumented, or a comment links to nothing. The log names each one.
 */
export async function writeApi({ entries, tsconfig, out }: ApiOptions): Promise<void> {
  const app = await Application.bootstrapWithPlugins({
    ...STRICTNESS,
    ...LAYOUT,
    name: "API reference",
    plugin: [loadMarkdown],
    router: "module",
    entryPoints: entries.map(({ source }) => source.replaceAll("\\", "/")),
    tsconfig,
    out,
    readme: "none",
    logLevel: "Warn",
    alwaysCreateEntryPointModule: true,
    disableSources: true,
    excludeInternal: true,
    excludeExternals: true,
    skipErrorChecking: true,
    groupOrder: ["Functions", "Classes", "Variables", "*"],
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.getReflectionsByKind(ReflectionKind.Module).forEach((module, i) => {
      module.name = pageOf(entries[i].name);
    });
  });

  const project = await app.convert();
  if (project) {
    app.validate(project);
    await app.generateOutputs(project);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error("The API reference is incomplete. Mend what the lines above name.");
  }
}

import {
  Application,
  Converter,
  ReflectionKind,
  type Reflection,
  type TypeDocOptions,
} from "typedoc";
import { load as loadMarkdown, MemberRouter, type PluginOptions } from "typedoc-plugin-markdown";
import { resolve } from "node:path";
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
  useCustomAnchors: true,
  useCodeBlocks: true,
  useHTMLEncodedBrackets: true,
  sanitizeComments: true,
  indexFormat: "table",
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: {
    hideSources: true,
    hideModifiers: true,
    hideInherited: true,
    hideOverrides: true,
  },
};

/** Names pages as in formats-node.md for an entry point, and formats-node/functions/loadFile.md. */
class EntryPointRouter extends MemberRouter {
  override getIdealBaseName({ name, parent, kind }: Reflection): string {
    return parent && !parent.isProject()
      ? `${this.getIdealBaseName(parent)}/${this.directories.get(kind)}/${name}`
      : pageOf(name.replace("@spikehedron/", ""));
  }
}

/**
 * Writes a Markdown page for each entry point and for each export, from their TSDoc.
 * @throws if an export is undocumented, or a comment links to nothing. The log names each one.
 */
export async function writeApi({ entries, tsconfig, out }: ApiOptions): Promise<void> {
  const app = await Application.bootstrapWithPlugins({
    ...STRICTNESS,
    ...LAYOUT,
    name: "API reference",
    plugin: [loadMarkdown],
    router: "entry-point",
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
    groupOrder: ["Functions", "Classes", "Variables", "Properties", "*"],
  });
  app.renderer.defineRouter("entry-point", EntryPointRouter);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
      const source = resolve(project.getSymbolIdFromReflection(module)?.fileName ?? "");
      const entry = entries.find((each) => resolve(each.source) === source);
      if (entry) module.name = `@spikehedron/${entry.name}`;
    }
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

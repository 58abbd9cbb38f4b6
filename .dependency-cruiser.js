// ESLint's import plugins pass over type imports, so this tool looks for circles in their place.
export default {
  forbidden: [{ name: "no-circle", severity: "error", from: {}, to: { circular: true } }],
  options: {
    tsPreCompilationDeps: true,
    includeOnly: "^(apps|packages|scripts)/",
    exclude: "/(node_modules|dist|build|generated|cache|\\.temp)/",
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["spikehedron-source"],
    },
  },
};

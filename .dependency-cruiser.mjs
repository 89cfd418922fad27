// Imports point one way: each layer may use only those before it.
const LAYERS = ["kernel", "tactics", "reflection", "frontend", "machines", "cli"];

const layering = LAYERS.map((layer, index) => ({
  name: `${layer}-imports-upwards`,
  severity: "error",
  from: { path: `^${layer}/` },
  to: { path: `^(${[...LAYERS.slice(index + 1), "test", "scripts"].join("|")})/` },
}));

export default {
  forbidden: [
    ...layering,
    {
      name: "kernel-stands-alone",
      severity: "error",
      from: { path: "^kernel/" },
      to: { pathNot: "^kernel/", dependencyTypesNot: ["core"] },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "no-missing-files",
      severity: "error",
      from: {},
      // Mutation testing installs its own packages, outside CI.
      to: { couldNotResolve: true, pathNot: "^@stryker-mutator/" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(kernel/)?dist/" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
    },
  },
};

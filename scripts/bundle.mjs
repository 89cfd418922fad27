// Bundles the `proofp` command and its worker, so that each starts by reading one file.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleReport } from "./bundle-report.mjs";

const COMMON = { bundle: true, platform: "node", target: "node20", logLevel: "error" };

function copyKernelData(root, folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(join(root, "kernel"))) {
    if (name.endsWith(".lisp")) copyFileSync(join(root, "kernel", name), join(folder, name));
  }
}

/** What cli/compiled.ts loads, with bytecode. */
const COMPILED = {
  work: "cli/work.ts",
  direct: "cli/direct/certify.ts",
  "kernel-work": "cli/direct/kernel-work.ts",
};

const PLAIN = {
  proofp: "cli/main.ts",
  general: "cli/general.ts",
  worker: "cli/worker.ts",
  "work-debug": "cli/work.ts",
  "kernel-worker": "cli/direct/kernel-worker.ts",
  runner: "cli/runner.ts",
  repl: "cli/repl/main.ts",
  lsp: "cli/lsp/server.ts",
  live: "cli/live/worker.ts",
  "project-worker": "cli/project/worker.ts",
};

/** A quick build has source maps, and keeps every name for the profiler. */
export async function bundleCommand(root, dist, { version, quick, plugins }) {
  const outdir = join(dist, "bin");
  // V8 compares only the lengths of the sources, so old bytecode must not outlive its bundle.
  rmSync(outdir, { recursive: true, force: true });
  const options = {
    ...COMMON,
    absWorkingDir: root,
    outdir,
    plugins,
    // Loaded from node_modules, and only for many books. Piscina needs its own files at run time.
    external: ["piscina", "cli-progress"],
    // The ES modules of fp-ts can be cut down to what is used.
    mainFields: ["module", "main"],
    define: { VERSION: JSON.stringify(version) },
  };
  await build({ ...options, entryPoints: PLAIN, sourcemap: quick });
  await build({
    ...options,
    entryPoints: COMPILED,
    minify: !quick,
    banner: { js: "(function (require, module, __dirname, __filename) {" },
    footer: { js: "})" },
  });
  await bundleReport(root, outdir);
  copyKernelData(root, outdir);
  const hash = createHash("sha256");
  for (const name of ["work.js", "axioms.lisp"]) hash.update(readFileSync(join(outdir, name)));
  writeFileSync(join(dist, "build-id"), hash.digest("hex"));
}

/** The kernel's command starts and runs faster as one file. Its text stays readable. */
export async function bundleKernel(root, dist, { quick }) {
  const outdir = join(dist, "kernel");
  const entryPoints = ["kernel/main.ts", "kernel/worker.ts", ...(quick ? ["kernel/index.ts"] : [])];
  await build({ ...COMMON, absWorkingDir: root, entryPoints, outdir });
  copyKernelData(root, outdir);
}

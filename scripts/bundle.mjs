// Bundles the `proofp` command and its worker, so that each starts by reading one file.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleReport } from "./bundle-report.mjs";

const COMMON = { bundle: true, platform: "node", target: "node20", logLevel: "error" };

export function copyKernelData(root, folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(join(root, "kernel"))) {
    if (name.endsWith(".lisp")) copyFileSync(join(root, "kernel", name), join(folder, name));
  }
}

export async function bundleCommand(root, dist, { version, sourcemap }) {
  const outdir = join(dist, "bin");
  // V8 compares only the lengths of the sources, so old bytecode must not outlive its bundle.
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...COMMON,
    absWorkingDir: root,
    entryPoints: {
      proofp: "cli/main.ts",
      worker: "cli/worker.ts",
      work: "cli/work.ts",
      runner: "cli/runner.ts",
      // Loaded by name when they are asked for, so that no other command pays for them.
      repl: "cli/repl/main.ts",
      lsp: "cli/lsp/server.ts",
      live: "cli/live/worker.ts",
      "project-worker": "cli/project/worker.ts",
    },
    // Loaded from node_modules, and only for many books. Piscina needs its own files at run time.
    external: ["piscina", "cli-progress"],
    outdir,
    sourcemap,
    // The ES modules of fp-ts can be cut down to what is used.
    mainFields: ["module", "main"],
    define: { VERSION: JSON.stringify(version) },
  });
  await bundleReport(root, outdir);
  copyKernelData(root, outdir);
  const hash = createHash("sha256");
  for (const name of ["work.js", "axioms.lisp"]) hash.update(readFileSync(join(outdir, name)));
  writeFileSync(join(dist, "build-id"), hash.digest("hex"));
}

/** Stands in for the compiler's output in a quick build. */
export async function bundleKernel(root, dist) {
  const outdir = join(dist, "kernel");
  const entryPoints = ["kernel/main.ts", "kernel/worker.ts", "kernel/index.ts"];
  await build({ ...COMMON, absWorkingDir: root, entryPoints, outdir });
  copyKernelData(root, outdir);
}

// Bundles the script and the style that `proofp report` puts into each page.

import { build } from "esbuild";

export async function bundleReport(root, outdir) {
  await build({
    absWorkingDir: root,
    entryPoints: [
      { in: "cli/report/client/main.ts", out: "report-page" },
      { in: "cli/report/client/style.css", out: "report-page" },
    ],
    outdir,
    bundle: true,
    // Not minified, so that whoever is sent a page can read what it runs.
    format: "iife",
    target: "es2022",
    logLevel: "error",
  });
}

// One cache of proved books for a whole run of the tests. It starts empty, and ends with the run.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    cache: string;
  }
}

export default function setup(project: TestProject) {
  const cache = mkdtempSync(join(tmpdir(), "proofp cache "));
  project.provide("cache", cache);
  return () => rmSync(cache, { recursive: true, force: true });
}

// The REPL and the language server are bundles of their own, which no other command reads.

import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../../frontend/books/installation.js";
import type * as lsp from "../lsp/server.js";
import type * as repl from "../repl/main.js";

interface Bundles {
  repl: typeof repl;
  lsp: typeof lsp;
}

export function loadBundle<Name extends keyof Bundles>(name: Name): Bundles[Name] {
  const path = join(ROOT, "dist", "bin", `${name}.js`);
  return createRequire(path)(path) as Bundles[Name];
}

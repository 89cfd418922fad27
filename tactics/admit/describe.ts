// What the prover works out about functions once they are defined: the bodies to open them to,
// and their types. Both are proved at once, since the rules that they rest on may be local.

import type { Definition } from "../records.js";
import type { Context } from "./context.js";
import { normalizeDefinition } from "./normalize.js";
import { inferTypes } from "./type-inference.js";

export function describeClique(context: Context, clique: readonly Definition[]): Definition[] {
  const types = inferTypes(context, clique);
  return clique.map((definition, i) => ({
    ...definition,
    normalized: definition.keepsBody ? undefined : normalizeDefinition(context, definition),
    type: types[i],
  }));
}

// Unification on lists and on term graphs, in the simulator, on two exponential families:
//   npm run build && npx tsx test/bench/unification.ts [SIZES, as 10,16,20,1000]
// A time is the median processor time of five calls, from terms in to the unifier read back.
// The version on lists is left out after a size at which a call takes a quarter of a second.

import { resolve } from "node:path";
import { loadEnvironment } from "../../frontend/books/evaluate.js";
import { Simulator } from "../../frontend/simulator/simulator.js";
import { Cons, elements, type Value } from "../../kernel/values.js";

const RUNS = 5;
const PATIENCE_MS = 250;
const sizes = (process.argv[2] ?? "10,16,20,1000,2000,4000").split(",").map(Number);
const book = resolve(__dirname, "../../books/unification/examples.lisp");
const simulator = new Simulator(loadEnvironment({ book }));

/** The conses that a value occupies: a shared one counts once. */
function consesOf(value: Value): number {
  const seen = new Set([value]);
  for (const each of seen) if (each instanceof Cons) seen.add(each.car).add(each.cdr);
  return [...seen].filter((each) => each instanceof Cons).length;
}

function measure(name: string, { car: x, cdr: y }: Cons, bindings: number) {
  let unifier!: Value;
  const times = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    unifier = simulator.call(name, x, y).at(-1) as Value;
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  if (elements(unifier).length !== bindings) throw new Error(`${name} gave a wrong unifier`);
  return { ms: times.sort((a, b) => a - b)[RUNS >> 1], conses: consesOf(unifier) };
}

const FAMILIES = {
  "tower-problem": (n: number) => n,
  "twin-towers-problem": (n: number) => 2 * n + 1,
};

for (const [family, bindings] of Object.entries(FAMILIES)) {
  console.log(family);
  let listsKeepUp = true;
  for (const n of sizes) {
    const problem = simulator.call(family, n)[0] as Cons;
    const graph = measure("dag-unify", problem, bindings(n));
    let line = `  n = ${n}: graph ${graph.ms.toFixed(2)} ms, ${graph.conses} conses`;
    // Beyond 24 the trees would not fit in memory.
    if (listsKeepUp && n <= 24) {
      const lists = measure("mgu", problem, bindings(n));
      line += `; lists ${lists.ms.toFixed(2)} ms, ${lists.conses} conses`;
      line += `, ${(lists.ms / graph.ms).toFixed(1)} times as long`;
      listsKeepUp = lists.ms < PATIENCE_MS;
    }
    console.log(line);
  }
}

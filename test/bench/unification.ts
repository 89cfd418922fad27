// Unification on lists and on term graphs, in the simulator, on two exponential families.

import { join } from "node:path";
import { loadEnvironment } from "../../frontend/books/evaluate.js";
import { Simulator } from "../../frontend/simulator/simulator.js";
import { Cons, elements, type Value } from "../../kernel/values.js";
import { ROOT, cpuSeconds, median, repeat } from "./support/measure.js";
import { isWanted } from "./support/settings.js";
import { fixed, milliseconds, printTable } from "./support/table.js";

const RUNS = 5;
const SIZES = [10, 15, 20, 250, 1000];
const book = join(ROOT, "books/unification/examples.lisp");
const simulator = new Simulator(loadEnvironment({ book }));

/** The conses that a value occupies: a shared one counts once. */
function consesOf(value: Value): number {
  const seen = new Set([value]);
  for (const each of seen) if (each instanceof Cons) seen.add(each.car).add(each.cdr);
  return [...seen].filter((each) => each instanceof Cons).length;
}

/** From terms in to the unifier read back. */
function measure(name: string, label: string, { car: x, cdr: y }: Cons, bindings: number) {
  let unifier!: Value;
  const times = repeat(RUNS, () =>
    cpuSeconds(() => (unifier = simulator.call(name, x, y).at(-1) as Value)),
  );
  if (elements(unifier).length !== bindings) throw new Error(`${name} gave a wrong unifier`);
  return {
    [`On ${label}`]: milliseconds(median(times)),
    [`Conses, on ${label}`]: fixed(consesOf(unifier)),
  };
}

/** On lists, a size beyond `largest` takes too long. */
const FAMILIES = [
  { Family: "Tower", maker: "tower-problem", bindings: (n: number) => n, largest: 20 },
  {
    Family: "Twin towers",
    maker: "twin-towers-problem",
    bindings: (n: number) => 2 * n + 1,
    largest: 15,
  },
];

printTable(
  FAMILIES.flatMap(({ Family, maker, bindings, largest }) =>
    SIZES.filter((n) => isWanted(`${Family} ${n}`, n === 20 || n === 1000)).map((n) => {
      const problem = simulator.call(maker, n)[0] as Cons;
      return {
        Family,
        n: fixed(n),
        ...measure("dag-unify", "graphs", problem, bindings(n)),
        ...(n <= largest && measure("mgu", "lists", problem, bindings(n))),
      };
    }),
  ),
);

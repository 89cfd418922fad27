// The simulator's speed on the sieve, beside ACL2's compiled code if it is installed.

import { join } from "node:path";
import { loadEnvironment } from "../../frontend/books/evaluate.js";
import { Simulator } from "../../frontend/simulator/simulator.js";
import { runAcl2 } from "./support/acl2.js";
import { ROOT, cpuSeconds, median, repeat } from "./support/measure.js";
import { printTable, seconds } from "./support/table.js";

const RUNS = 5;
const [LIMIT, PRIMES] = [10_000_000, 664_579];
const book = join(ROOT, "test/cases/machines/sieve.lisp");

const simulator = new Simulator(loadEnvironment({ book }));
const ours = repeat(RUNS, () =>
  cpuSeconds(() => {
    if (simulator.call("count-primes", LIMIT)[0] !== PRIMES) throw new Error("A wrong count.");
  }),
);

const timed = `(time$ (count-primes ${LIMIT}) :msg "SECONDS ~sc~%")`;
const log = runAcl2(`(ld ${JSON.stringify(book)}) (comp t) ${timed.repeat(RUNS)}`)?.stdout ?? "";
const theirs = [...log.matchAll(/SECONDS\s+([\d.]+)/g)].map((match) => Number(match[1]));

printTable(
  Object.entries({ Proofp: ours, "ACL2, after `(comp t)`": theirs })
    .filter(([, times]) => times.length === RUNS)
    .map(([System, times]) => ({
      System,
      Median: seconds(median(times)),
      "First call": seconds(times[0]),
    })),
);

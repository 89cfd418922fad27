// The simulator's speed on the sieve, beside ACL2's compiled code if `acl2` is on the path:
//   npm run build && npx tsx test/bench/sieve.ts [LIMIT]
// Each figure is the median processor time of five calls, with the book already loaded.

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { loadEnvironment } from "../../frontend/books/evaluate.js";
import { Simulator } from "../../frontend/simulator/simulator.js";

const RUNS = 5;
const limit = Number(process.argv[2] ?? 10_000_000);
const book = resolve(__dirname, "../cases/machines/sieve.lisp");
const median = (times: number[]) => [...times].sort((a, b) => a - b)[times.length >> 1];

const simulator = new Simulator(loadEnvironment({ book }));
let primes;
const ours = Array.from({ length: RUNS }, () => {
  const start = process.cpuUsage();
  [primes] = simulator.call("count-primes", limit);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
});
console.log(`${primes} primes up to ${limit}`);
console.log(`Proofp ${median(ours).toFixed(3)} s (first call ${ours[0].toFixed(3)} s)`);

const timed = `(time$ (count-primes ${limit}) :msg "SECONDS ~sc~%")`;
const input = `(ld ${JSON.stringify(book)}) (comp t) ${timed.repeat(RUNS)}`;
const log = spawnSync("acl2", { input, encoding: "utf8", timeout: 120_000 }).stdout ?? "";
const theirs = [...log.matchAll(/SECONDS\s+([\d.]+)/g)].map((match) => Number(match[1]));
if (theirs.length < RUNS) console.log("ACL2 did not run");
else {
  const ratio = median(ours) / median(theirs);
  console.log(
    `ACL2   ${median(theirs).toFixed(3)} s, so Proofp takes ${ratio.toFixed(2)} times that`,
  );
}

// A Stryker test runner for the kernel's quick tests. Starting vitest would cost a second for each
// mutant, so this loads the test files itself, in one process, with a fresh kernel each time.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { compileFunction, runInNewContext } from "node:vm";
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { transformSync } from "esbuild";
import { expect } from "vitest";

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), "../..");
export const PREVIOUS = join(ROOT, "test/mutation/node_modules/.cache/previous.json");
/** In test/kernel, the cheapest first. The others start processes, or take seconds. */
const FILES =
  "conformance events internals syntax acl2 evaluation memo printing boundaries limits ids";
/** Shows any change in what the kernel builds as it loads. */
const THEORY = "internals: the built-in theory is that of format 1";
/** A test that uses this much processor time has hung. The slowest takes under half of it. */
const HUNG_MS = 700;

const require = createRequire(import.meta.url);
const cpuMs = ({ user, system } = process.cpuUsage()) => (user + system) / 1000;

/** Runs the first tenth of a property's cases, and does not shrink a failure. */
const fc = require("fast-check");
const assert = (property, { seed, numRuns }) =>
  fc.assert(property, { seed, numRuns: numRuns / 10, endOnFailure: true });
const brief = { ...fc, default: { ...fc, assert }, __esModule: true };

function compile(source) {
  const { code } = transformSync(source, {
    loader: "ts",
    format: "cjs",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, alwaysStrict: true } },
  });
  return compileFunction(code, ["module", "require", "__dirname"]);
}

const originals = new Map();
const original = (path) =>
  originals.get(path) ?? originals.set(path, compile(readFileSync(path, "utf8"))).get(path);

/** Gives a function from the name of a test file to its tests. All share one copy of each module. */
function freshModules(codeOf) {
  const modules = new Map();
  let tests;
  const test = (name, run) => tests.push({ name, run });
  test.each = (rows) => (name, run) =>
    rows.forEach((row) => {
      const args = Array.isArray(row) ? row : [row];
      test(format(name, ...args.slice(0, name.split("%").length - 1).map(String)), () =>
        run(...args),
      );
    });
  const standIns = { vitest: { expect, test, describe: (_, run) => run() }, "fast-check": brief };
  const load = (path) => {
    if (!modules.has(path)) {
      const local = (name) => load(join(dirname(path), name.replace(/js$/, "ts")));
      const find = (name) => standIns[name] ?? (name[0] === "." ? local : require)(name);
      modules.set(path, {});
      codeOf(path)(modules.get(path), find, dirname(path));
    }
    return modules.get(path).exports;
  };
  const files = new Map();
  return (file) => {
    if (files.has(file)) return files.get(file);
    tests = [];
    load(join(ROOT, `test/kernel/${file}.test.ts`));
    return files
      .set(file, new Map(tests.map(({ name, run }) => [`${file}: ${name}`, run])))
      .get(file);
  };
}

/** The source with this mutant alone, which runs much faster than Stryker's with all of them. */
function mutated(path, { location: { start, end }, replacement, mutatorName }) {
  const source = readFileSync(path, "utf8");
  const offset = ({ line, column }) =>
    source.split("\n", line).reduce((sum, text) => sum + text.length + 1, column);
  const isStatement = mutatorName === "BlockStatement" || replacement.startsWith("for (");
  const text = isStatement ? replacement : `(${replacement})`;
  return source.slice(0, offset(start)) + text + source.slice(offset(end));
}

/** In Stryker's working folder, where a runner that is started again finds it. */
const COVERAGE = "coverage.json";
let coverage, previous;
const lastKill = new Map();

/** The tests that this mutant passed in the last run, if its file is unchanged. */
function passedBefore(path, { location: { start, end }, replacement }) {
  previous ??= existsSync(PREVIOUS) ? JSON.parse(readFileSync(PREVIOUS, "utf8")) : { files: {} };
  const { source, mutants } = previous.files[relative(ROOT, path)] ?? {};
  if (source !== readFileSync(path, "utf8")) return [];
  const at = (a, b) => a.line === b.line + 1 && a.column === b.column + 1;
  const isSame = (m) =>
    m.replacement === replacement && at(m.location.start, start) && at(m.location.end, end);
  const { status, testsCompleted, coveredBy = [] } = mutants.find(isSame) ?? {};
  if (status !== "Survived" || !testsCompleted) return [];
  const tests = Object.values(previous.testFiles).flatMap(({ tests }) => tests);
  return tests.filter(({ id }) => !coveredBy.length || coveredBy.includes(id)).map((t) => t.name);
}

/**
 * The tests that reach the mutant, or all if it acts only as the kernel loads. Neighbouring mutants
 * fall to the same tests, so recent killers come first. The test of ids spoils the others.
 */
function testsFor(path, mutant) {
  coverage ??= JSON.parse(readFileSync(COVERAGE, "utf8"));
  const { all, perTest } = coverage;
  const reaching = all.filter((test) => perTest[test]?.[mutant.id]);
  const atLoad = coverage.static[mutant.id] ? [THEORY] : [];
  const tests = new Set(reaching.length > 0 ? [...atLoad, ...reaching] : all);
  for (const test of passedBefore(path, mutant)) tests.delete(test);
  const rank = (test) => (test.startsWith("ids") ? -1 : (lastKill.get(test) ?? 0));
  return [...tests].sort((a, b) => rank(b) - rank(a));
}

const runner = {
  capabilities: () => ({ reloadEnvironment: true }),

  /** Finds which test reaches which mutant. The working folder is Stryker's instrumented copy. */
  async dryRun() {
    const stryker = (globalThis.__stryker__ ??= {});
    const instrumented = (path) =>
      original(relative(ROOT, path).startsWith("kernel") ? relative(ROOT, path) : path);
    const tests = FILES.split(" ")
      .map(freshModules(instrumented))
      .flatMap((each) => [...each])
      .map(([id, run]) => {
        const result = { id, name: id, status: 0, timeSpentMs: 0 };
        stryker.currentTestId = id;
        try {
          run();
          return result;
        } catch (error) {
          return { ...result, status: 1, failureMessage: error.message };
        }
      });
    const all = tests.map(({ id }) => id);
    writeFileSync(COVERAGE, JSON.stringify({ ...stryker.mutantCoverage, all }));
    return { status: "complete", tests, mutantCoverage: stryker.mutantCoverage };
  },

  async mutantRun({ activeMutant, sandboxFileName }) {
    const path = join(ROOT, relative(process.cwd(), sandboxFileName));
    const code = compile(mutated(path, activeMutant));
    const ids = testsFor(path, activeMutant);
    let [passed, since] = [0, 0];
    let isLost = false;
    const lost = () => (isLost = true);
    const runRest = () => {
      since = cpuMs();
      const testsOf = freshModules((each) => (each === path ? code : original(each)));
      for (; passed < ids.length; passed++, since = cpuMs())
        (testsOf(ids[passed].split(":")[0]).get(ids[passed]) ?? lost)();
    };
    // Only processor time tells a hang from a busy machine, so stop now and then to look at it.
    for (let timeout = 3 * HUNG_MS; ; timeout *= 1.5) {
      try {
        runInNewContext("runRest()", { runRest }, { timeout: Math.round(timeout) });
        if (isLost) return { status: "error", errorMessage: "A test changed its name." };
        return { status: "survived", nrOfTests: passed };
      } catch (error) {
        if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") {
          lastKill.set(ids[passed], performance.now());
          const failureMessage = String(error?.message).slice(0, 200);
          return {
            status: "killed",
            killedBy: [ids[passed]],
            failureMessage,
            nrOfTests: passed + 1,
          };
        }
        if (cpuMs() - since > HUNG_MS) return { status: "timeout" };
      }
    }
  },
};

export const strykerPlugins = [declareValuePlugin(PluginKind.TestRunner, "kernel", runner)];

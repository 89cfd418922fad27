// Builds Proofp: the compiled kernel and library, the bundled command, and the base snapshot.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundleCommand, bundleKernel } from "./bundle.mjs";

const USAGE = `Usage: node scripts/build.mjs [options]
  --quick              no type check and no library; what fails in the base is assumed
  --if-changed         do nothing if no source has changed since the last full build
  --out DIR            build in DIR/dist, and make DIR a package that can be run
  --reuse-base         keep the base snapshot that is there, if any
  --base FILE          prove FILE.lisp as the base, or copy the snapshot FILE.book
  --theorem-seconds N  give up a proof of the base after this time (with --quick, 5)
  --bytecode           with --quick, also save the bytecode that makes a run start fast
  --verbose            print each form of the base with its time`;

const require = createRequire(import.meta.url);
const root = resolve(dirname(fileURLToPath(import.meta.url)), "..");
const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
const flags = readFlags();
const home = resolve(flags.out ?? root);
const dist = join(home, "dist");
const snapshot = join(dist, "base.book");
const SLOW_SECONDS = 1;
const SOURCES = "kernel tactics reflection frontend machines cli scripts books/base".split(" ");

function readFlags() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }];
  const options = {
    quick: flag,
    "if-changed": flag,
    out: text,
    base: text,
    verbose: flag,
    bytecode: flag,
  };
  try {
    return parseArgs({ options: { ...options, "reuse-base": flag, "theorem-seconds": text } })
      .values;
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(64);
  }
}

function preparePackage() {
  fs.mkdirSync(dist, { recursive: true });
  if (home === root) return;
  fs.copyFileSync(join(root, "package.json"), join(home, "package.json"));
  for (const name of ["books", "reflection", "machines", "node_modules"]) {
    const [target, link] = [join(root, name), join(home, name)];
    if (fs.existsSync(target) && !fs.existsSync(link)) fs.symlinkSync(target, link, "junction");
  }
}

/** Gives the program, unless it has errors. */
function compile(ts) {
  for (const name of fs.readdirSync(dist)) {
    if (name !== "base.book") fs.rmSync(join(dist, name), { recursive: true });
  }
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  // Only the compilation of all files together inlines the kernel's constant enums.
  const given = { isolatedModules: false, preserveConstEnums: true, outDir: dist };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root, given);
  const program = ts.createProgram(fileNames, options);
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (errors.length === 0) return program;
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  return undefined;
}

/** True if nothing failed. */
async function proveBase(Runner) {
  const top = resolve(flags.base ?? join(root, "books", "base", "top.lisp"));
  const theoremSeconds = Number(flags["theorem-seconds"] ?? (flags.quick ? 5 : 0)) || undefined;
  const place = ({ file, line }) => `${relative(process.cwd(), file)}:${line}`;
  const onProgress = ({ done, ...form }) => {
    if (!done || !(flags.verbose || done.failed || done.seconds > SLOW_SECONDS)) return;
    const outcome = `${done.failed ? "FAIL" : "ok  "} ${done.seconds.toFixed(2).padStart(6)} s`;
    console.error(`${outcome}  ${place(form)} ${form.form}`);
  };
  const start = performance.now();
  const options = { keepGoing: flags.quick, theoremSeconds };
  const problems = await new Runner().run("base", [top, snapshot, options], onProgress);
  const text = problems.map((each) => `${place(each)}: ${each.event ?? ""}: ${each.message}\n`);
  const log = join(dist, "base-errors.txt");
  if (flags.quick) fs.writeFileSync(log, text.join("\n"));
  else if (text.length > 0) console.error(text.join("\n"));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const where = flags.quick && text.length > 0 ? `, listed in ${log}` : "";
  console.error(`The base took ${seconds} s, with ${problems.length} errors${where}.`);
  return problems.length === 0;
}

/** Certifies an example, so that the saved bytecode covers what a usual run needs. */
function saveBytecode() {
  const out = fs.mkdtempSync(join(tmpdir(), "proofp-"));
  const env = { ...process.env, PROOFP_BUILDING: "bytecode", PROOFP_CACHE: out, PROOFP_DEBUG: "" };
  const example = join(root, "scripts", "warm-up.lisp");
  const command = [join(home, manifest.bin.proofp), "certify", example, "--out", out];
  try {
    // With --verbose the book is proved in a worker, which has a bundle of its own.
    for (const more of [[], ["--verbose"]]) {
      execFileSync(process.execPath, [...command, ...more], { env, stdio: "pipe" });
    }
  } finally {
    fs.rmSync(out, { recursive: true });
  }
}

function digestOfSources() {
  const hash = createHash("sha256").update(process.version);
  const files = SOURCES.filter((folder) => fs.existsSync(join(root, folder))).flatMap((folder) =>
    fs.readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  for (const file of ["package.json", "tsconfig.json", ...files.sort()]) {
    if (/\.(ts|mjs|json|lisp|css)$/.test(file))
      hash.update(file).update(fs.readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

async function build() {
  const [stamp, sources] = [join(dist, "sources-id"), digestOfSources()];
  const isCurrent = fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === sources;
  if (flags["if-changed"] && isCurrent) return true;
  fs.rmSync(stamp, { force: true });
  preparePackage();
  const plugins = [];
  if (!flags.quick) {
    const program = compile(require("typescript"));
    if (program === undefined) return false;
    plugins.push((await import("./indexing.mjs")).indexing(program));
  }
  await bundleKernel(root, dist, flags);
  await bundleCommand(root, dist, { version: manifest.version, quick: flags.quick, plugins });
  for (const file of Object.values(manifest.bin)) fs.chmodSync(join(home, file), 0o755);

  const { Runner } = require(join(dist, "bin", "runner.js"));
  if (flags.base?.endsWith(".book")) {
    // A run that has the old snapshot open must go on reading the old one.
    fs.copyFileSync(flags.base, `${snapshot}.new`);
    fs.renameSync(`${snapshot}.new`, snapshot);
  } else if (!(flags["reuse-base"] && fs.existsSync(snapshot))) {
    if (!(await proveBase(Runner)) && !flags.quick) return false;
  }
  if (!flags.quick || flags.bytecode) saveBytecode();
  if (!flags.quick && !flags.base && !flags["reuse-base"]) fs.writeFileSync(stamp, sources);
  return true;
}

try {
  if (!(await build())) process.exitCode = 1;
} catch (error) {
  // The bundler has printed its own messages.
  if (!("errors" in error)) console.error(error);
  process.exitCode = 1;
}

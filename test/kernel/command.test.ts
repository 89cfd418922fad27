import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { assemble, sealOf } from "./assembler.js";
import { evaluates } from "./phrases.js";
import { SAMPLE, SAMPLE_CLAIMS } from "./sample.js";

const root = join(__dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "proofp kernel "));
const copy = join(folder, "kernel");

// The kernel is copied out and built alone. It runs with no node_modules in reach.
beforeAll(() => {
  cpSync(join(root, "kernel"), copy, { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  execFileSync("npm", ["run", "build"], { cwd: copy });
  rmSync(join(copy, "node_modules"));
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const run = (...args: string[]) =>
  spawnSync(process.execPath, [join(copy, "dist/main.js"), ...args], { encoding: "utf8" });

function check(source: string, ...args: string[]) {
  const { status, stdout } = run(save("test.pcert", assemble(source)), "--json", ...args);
  return { status, ...JSON.parse(stdout) };
}

const recursive = (body: string, test = "(zip n)") =>
  `(define ((f (n) (if ${test} 0 ${body}))) (0) (base-eval (o-p 0))
    (given (por* (holds ${test}) (pequal* (o< 0 0) t))))`;

test("each verdict has its exit status", { timeout: 60_000 }, () => {
  expect(check(SAMPLE)).toMatchObject({ status: 0, verdict: "accepted" });
  expect(check(evaluates("(car 1)", "1"))).toMatchObject({ status: 1, verdict: "rejected" });
  expect(check(SAMPLE, "--limit", "nodes=10")).toMatchObject({ status: 2, verdict: "declined" });
  expect(check("(assume h (pequal* 1 2))")).toMatchObject({ status: 3, verdict: "conditional" });
});

test("--expect compares claims", { timeout: 60_000 }, () => {
  expect(check(SAMPLE, "--expect", save("claims", SAMPLE_CLAIMS)).status).toBe(0);
  const other = save("claims", SAMPLE_CLAIMS.replace("cons b a", "cons a b"));
  expect(check(SAMPLE, "--expect", other)).toMatchObject({ status: 1, error: { rule: "expect" } });
});

test("wrong usage exits with 64", { timeout: 60_000 }, () => {
  const file = save("test.pcert", assemble(SAMPLE));
  const missing = join(folder, "missing");
  for (const args of [
    [],
    [missing],
    [file, "--odd"],
    [file, "--expect", missing],
    [file, "--limit", "fuel=x"],
  ])
    expect(run(...args)).toMatchObject({
      status: 64,
      stdout: "",
      stderr: expect.stringContaining("Usage"),
    });
});

test("a certificate's text cannot pose as a verdict", () => {
  const { stdout } = run(
    save("test.pcert", assemble('(assume h (pequal* x "\naccepted\x1b[2K"))')),
  );
  expect(stdout).toBe(`ASSUMED H (PEQUAL* X '"%0Aaccepted%1B[2K")\nconditional: 0 steps\n`);
});

test("imports are plain files of the same folder", { timeout: 60_000 }, () => {
  const library = assemble("(define ((c () 1)) ())");
  const [name, source] = [
    `${sealOf(library)}.pcert`,
    `(import "${sealOf(library)}") ${evaluates("(c)", "1")}`,
  ];
  symlinkSync(save("kernel/elsewhere", library), join(folder, name));
  expect(check(source)).toMatchObject({ status: 1, error: { rule: "import" } });
  rmSync(join(folder, name));
  save(name, library);
  expect(check(source).status).toBe(0);
});

test("deep recursion gets a large stack, and declines at its end", { timeout: 60_000 }, () => {
  const count = recursive("(binary-+ 1 (f (binary-+ n -1)))");
  expect(check(count + evaluates("(f 200000)", "200000")).status).toBe(3);
  expect(check(count + evaluates("(f 200000)", "7")).status).toBe(1);
  expect(check(count + evaluates("(f -1)", "0"), "--limit", "stackMb=8").status).toBe(2);
});

test("the end of the heap or of the time declines", { timeout: 60_000 }, () => {
  const hoard = recursive("(f (cons n n))", "(stringp n)") + evaluates("(f 1)", "0");
  expect(check(hoard, "--limit", "heapMb=32")).toMatchObject({
    status: 2,
    error: { message: "the limit heapMb was reached" },
  });
  const spin = recursive("(f n)") + evaluates("(f 1)", "0");
  expect(check(spin, "--limit", "seconds=1", "--limit", "fuel=1e15")).toMatchObject({
    status: 2,
    error: { message: "the limit seconds was reached" },
  });
});

test("the kernel has at most 1,500 lines of code, and TRUST.md counts them", () => {
  const trust = readFileSync(join(root, "TRUST.md"), "utf8");
  let total = 0;
  for (const name of readdirSync(copy).filter((file) => file.endsWith(".ts"))) {
    const lines = readFileSync(join(copy, name), "utf8").split("\n");
    const count = lines.filter((line) => !/^\s*(\/\/|\/\*|\*|$)/.test(line)).length;
    expect(trust).toMatch(new RegExp(`\`${name}\` +\\| ${count} `));
    total += count;
  }
  expect(total).toBeLessThanOrEqual(1500);
  expect(trust).toContain(`they total ${total.toLocaleString("en")}.`);
});

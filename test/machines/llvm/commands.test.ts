import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { names, ROOT, sharedWorkspace } from "../../cli/workspace.js";

const space = sharedWorkspace();
const example = (name: string) => join(ROOT, "machines/llvm/examples", name);
const run = (...args: string[]) => space.proofp("llvm", "run", ...args);

test.for([
  ["fact", ["21"], "14197454024290336768"],
  ["gcd", ["1071", "462"], "21"],
  ["sumarr", ["i64:1,2,18446744073709551615", "3", "10"], "12"],
  ["occurrences", ["i64:4,-1,4,0,-1", "5", "-1"], "2"],
] as const)("%s gives the native result", async ([name, args, result]) => {
  const { status, stdout } = await run(example(`${name}.ll`), name, ...args);
  expect([status, stdout.split("\n")[0]]).toEqual([0, result]);
});

test.for(["tour-O0.ll", "tour-O2.ll"])("%s gives the native results", async (file) => {
  const lines = readFileSync(join(__dirname, "native.txt"), "utf8").trim().split("\n");
  expect(lines).toHaveLength(2);
  for (const [a, b, results] of lines.map((line) => line.split(" "))) {
    const zeros = results.replace(/(?<=[:,])\d+/g, "0");
    const { json } = await run(join(__dirname, file), "tour", zeros, a, b, "--json");
    expect(json).toEqual({ result: null, arrays: [results] });
  }
});

test("the intrinsics that the tour lacks give their defined results", async () => {
  // As i8, -100 is 156.
  const cases = Object.entries({
    "umin.i8(i8 -100, i8 50)": 50,
    "umax.i8(i8 -100, i8 50)": 156,
    "smin.i8(i8 -100, i8 50)": 156,
    "smax.i8(i8 -100, i8 50)": 50,
    "uadd.sat.i8(i8 -100, i8 100)": 255,
    "usub.sat.i8(i8 50, i8 -100)": 0,
    "sadd.sat.i8(i8 -100, i8 -100)": 128,
    "ssub.sat.i8(i8 50, i8 -100)": 127,
    "fshl.i8(i8 1, i8 -128, i8 9)": 3,
    "fshr.i8(i8 1, i8 2, i8 9)": 129,
    "ctlz.i8(i8 0, i1 false)": 8,
    "cttz.i8(i8 0, i1 false)": 8,
    "abs.i8(i8 -128, i1 false)": 128,
    "expect.i8(i8 5, i8 1)": 5,
  });
  const body = cases.map(
    ([call], i) => `%v${i} = call i8 @llvm.${call}
      %p${i} = getelementptr i8, ptr %out, i32 ${i}
      store i8 %v${i}, ptr %p${i}`,
  );
  space.write(
    "rest.ll",
    `define i16 @f(ptr %out) {\n${body.join("\n")}
      %a = insertvalue { i8, i16 } { i8 1, i16 2 }, i16 -1, 1
      %b = extractvalue { i8, i16 } %a, 1
      %c = freeze i16 %b
      ret i16 %c\n}`,
  );
  const { stdout } = await run("rest.ll", "f", `i8:${cases.map(() => 9)}`);
  expect(stdout).toBe(`65535\ni8:${cases.map(([, result]) => result)}\n`);
});

test.for(["sumarr", "occurrences"])("%s is proved, as it is translated today", async (name) => {
  await space.proofp("llvm", "translate", example(`${name}.ll`), "--out", `${name}.lisp`);
  expect(`${space.read(`${name}.lisp`)}`).toBe(readFileSync(example(`${name}.lisp`), "utf8"));
  const { status, json } = await space.certify(example(`${name}-proof.lisp`));
  expect([status, json.errors, json.assumed]).toEqual([0, [], []]);
  expect(names(json.theorems)).toContain(`${name.toUpperCase()}-IS-TOTALLY-CORRECT`);
});

space.write(
  "1 (odd|.ll",
  String.raw`define i8 @"a|) (defaxiom x nil) ;\22\0A"(i8 %t, i8 %T, i8 %"s") {
  br label %nil
nil:
  %x = phi i8 [ %t, %0 ], [ %"y #.(", %nil ]
  %"y #.(" = phi i8 [ %T, %0 ], [ %x, %nil ]
  %n = phi i8 [ %s, %0 ], [ %m, %nil ]
  %m = sub i8 %n, 1
  %done = icmp eq i8 %n, 0
  br i1 %done, label %"the end", label %nil
"the end":
  %q = sdiv i8 %x, %"y #.("
  ret i8 %q
}`,
);
const odd = (...args: string[]) => run("1 (odd|.ll", 'a|) (defaxiom x nil) ;"\n', ...args);

test("names stay text, and phi nodes assign in parallel", async () => {
  expect((await odd("3", "-100", "3")).stdout).toBe(`${256 - 33}\n`);
});

test.for([
  [["1", "0", "0"], 1, ".ll:11: division by zero"],
  [["-128", "-1", "0"], 1, ".ll:11: signed division overflows"],
  [["1", "1", "9", "--steps", "5"], 1, "has not returned after 5 blocks"],
  [["1", "1"], 64, "takes 3 arguments, not 2"],
] as const)("a run with %j is refused", async ([args, status, message]) => {
  expect(await odd(...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("what is outside the subset stops a translation, but not another function's run", async () => {
  space.write(
    "mixed.ll",
    "define i1 @good() {\nret i1 true\n}\ndefine void @bad() {\nfence seq_cst\nret void\n}",
  );
  expect(await space.proofp("llvm", "translate", "mixed.ll", "--out", "mixed.lisp")).toMatchObject({
    status: 1,
    stderr: "proofp: mixed.ll:5: the instruction fence is outside the integer subset\n",
  });
  expect(existsSync(space.path("mixed.lisp"))).toBe(false);
  expect((await run("mixed.ll", "good")).stdout).toBe("1\n");
  expect((await run("mixed.ll", "absent")).status).toBe(64);
});

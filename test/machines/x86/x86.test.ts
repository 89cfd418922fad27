// One file, so that the model is certified once.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { BookError } from "../../../frontend/syntax/errors.js";
import { list } from "../../../kernel/values.js";
import { readElf } from "../../../machines/x86/elf.js";
import { Machine } from "../../../machines/x86/machine.js";
import { runProcess } from "../../../machines/x86/process.js";
import { ROOT, sharedWorkspace } from "../../cli/workspace.js";
import { agrees, generate, predict } from "./cosimulation/trials.js";

vi.mock("../../../frontend/books/installation.js", async (original) => {
  const { BUILD } = await import("../../cli/workspace.js");
  const [BASE_SNAPSHOT, BUILD_ID] = [`${BUILD}/dist/base.book`, `${BUILD}/dist/build-id`];
  return { ...(await original<object>()), BASE_SNAPSHOT, BUILD_ID };
});

const PROGRAMS = join(__dirname, "programs");
const fixture = (name: string) => readFileSync(join(PROGRAMS, name));
const space = sharedWorkspace();
let machine: Machine;

beforeAll(async () => {
  expect((await space.proofp("x86", "run", join(PROGRAMS, "copy-gcc-O2.elf"))).status).toBe(0);
  machine = new Machine({ cache: space.cache });
});

/** An executable with one segment, whose code starts at 0x400078. */
function executable(code: string): Buffer {
  const file = Buffer.concat([Buffer.alloc(120), Buffer.from(code.replaceAll(" ", ""), "hex")]);
  file.write("\x7fELF\x02\x01", "latin1");
  const { length } = file;
  const fields = { 16: 0x3e0002, 24: 0x400078, 32: 64, 54: 0x10038, 64: 1, 80: 0x400000 };
  for (const [offset, value] of Object.entries({ ...fields, 96: length, 104: length })) {
    file.writeUInt32LE(value, Number(offset));
  }
  return file;
}

function run(file: Buffer, input: Buffer = Buffer.alloc(0), chunk = 100) {
  let [stdout, at] = ["", 0];
  const outcome = runProcess(machine, readElf(file, "program"), {
    read: () => input.subarray(at, (at += chunk)),
    write: (descriptor, bytes) => void (stdout += descriptor === 1 ? Buffer.from(bytes) : ""),
  });
  return { ...outcome, stdout };
}

const EXIT_WITH_EDI = "b8 3c 00 00 00 0f 05";

describe("programs", () => {
  const names = readdirSync(PROGRAMS).filter((name) => /^(?!fib).*\.elf$/.test(name));
  test.each(names)("%s does what it does natively", (name) => {
    const { stdout, status } = run(fixture(name), fixture("sys.h"));
    expect(`${stdout}status ${status}\n`).toBe(fixture(name.replace(".elf", ".out")).toString());
  });

  test("code that overwrites itself runs as it now stands", () => {
    // Twice: add edi, 1; and make that 1 a 7.
    const loop = "b1 02  83 c7 01  c6 05 f8 ff ff ff 07  e2 f4";
    expect(run(executable(`${loop} ${EXIT_WITH_EDI}`)).status).toBe(8);
  });

  test("waiting for input is no instruction", () => {
    const readIntoStack = "48 89 e6  b2 08  0f 05  89 c7";
    const outcome = run(executable(`${readIntoStack} ${EXIT_WITH_EDI}`), Buffer.from("abc"));
    expect(outcome).toMatchObject({ status: 3, instructions: 6 });
  });

  test.each([
    ["90 0f 0b", 132, "unknown opcode at 0x400079: 0f 0b 00 00 00 00 00 00"],
    ["48 8b 00", 139, "access to unmapped address 0x0 at 0x400078: 48 8b 00"],
    ["ff e0", 139, "access to unmapped address 0x0 at 0x0"],
    ["e8 fb ff ff ff", 139, "access to unmapped address 0x500ff8 at 0x400078: e8 fb ff ff ff"],
    ["f7 f1", 136, "divide error at 0x400078: f7 f1"],
    ["f7 e1 74 00", 132, "use of an undefined flag at 0x40007a: 74 00"],
    ["b0 39 0f 05", 159, "unknown system call 57 at 0x40007a: 0f 05"],
  ])("%s stops", (code, status, problem) => {
    expect(run(executable(code))).toMatchObject({ status, problem });
  });

  test("the oracle supplies an undefined flag that is copied into a word", () => {
    const code = executable(`f7 e1  9c 5f  83 e7 40 ${EXIT_WITH_EDI}`);
    machine.call("update-oracle", list([-1]));
    expect([run(code).status, run(code).status]).toEqual([0x40, 0]);
  });
});

describe("bad files", () => {
  test.each([
    [0, 0x23, "is not an ELF file; at offset 0x0: 23 45 4c 46"],
    [4, 1, "is not 64-bit and little-endian; at offset 0x4: 01 01"],
    [18, 0xb7, "is not for x86-64; at offset 0x12: b7 00"],
    [16, 1, "is not an executable"],
    [64, 3, "is linked dynamically"],
    [85, 1, "ends above 0x40000000"],
    [104, 1, "smaller than its contents"],
    [26, 0, "entry point outside its segments"],
  ])("byte %i as %i", (offset, byte, message) => {
    const file = executable("90");
    file[offset] = byte;
    expect(() => readElf(file, "program")).toThrow(message);
  });

  test("every truncation is explained", () => {
    const file = executable("90");
    for (let length = 0; length < file.length; length++) {
      expect(() => readElf(file.subarray(0, length), "program")).toThrow(BookError);
    }
  });
});

test("the model agrees with a processor's recorded results", () => {
  const lines = readFileSync(join(__dirname, "cosimulation/sample.txt"), "utf8").trim().split("\n");
  const differing = lines.filter((line) => {
    const [seed, ...observed] = line.split(" ");
    const prediction = predict(machine, generate(Number(seed)));
    return prediction === undefined || !agrees(prediction, observed.join(" "));
  });
  expect(lines.length).toBeGreaterThan(2500);
  expect(differing).toEqual([]);
});

describe("the command", () => {
  test("passes on both outputs and the status, and counts instructions", async () => {
    const outcome = await space.proofp("x86", "run", join(PROGRAMS, "mixed-gcc-O2.elf"), "--stats");
    expect(`${outcome.stdout}status ${outcome.status}\n`).toBe(`${fixture("mixed-gcc-O2.out")}`);
    expect(outcome.stderr).toMatch(/^done\ninstructions: \d+\n$/);
  });

  test("explains a bad file and an unknown opcode", async () => {
    space.write("script", "#!/bin/sh");
    space.write("vector", executable("0f 57 c0"));
    expect(await space.proofp("x86", "run", "script")).toMatchObject({
      status: 1,
      stderr: "proofp: script is not an ELF file; at offset 0x0: 23 21 2f 62\n",
    });
    expect(await space.proofp("x86", "run", "vector")).toMatchObject({
      status: 132,
      stderr: expect.stringContaining("unknown opcode at 0x400078: 0f 57 c0"),
    });
  });
});

describe("theorems about compiled code", () => {
  const book = (name: string) => join(ROOT, "machines/x86/proofs", name);

  function codeIn(name: string) {
    const [code] = /'\(#x[^]*?\)\)/.exec(readFileSync(book(`${name}.lisp`), "utf8"))!;
    return Buffer.from(Array.from(code.matchAll(/#x(..)/g), ([, byte]) => parseInt(byte, 16)));
  }

  async function expectProved(name: string, theorem: string) {
    const { json } = await space.certify(book(`${name}.lisp`));
    expect(json.errors).toEqual([]);
    const proved = { name: `X86::${theorem}`, status: "proved" };
    expect(json.theorems).toContainEqual(expect.objectContaining(proved));
  }

  test.each([
    ["copy", "copy"],
    ["popcount", "popcount"],
    ["word-count-paths", "wordcount"],
    ["word-count-program", "wordcount"],
  ])("%s is about the compiler's bytes", (name, program) => {
    expect(fixture(`${program}-gcc-O2.elf`).includes(codeIn(name))).toBe(true);
  });

  test("the copy loop is correct", () => expectProved("copy", "COPY-WORDS-COPIES"));

  describe("by GL", () => {
    test("popcount is correct", () => expectProved("popcount", "POPCOUNT-COUNTS"));

    test("popcount without its last shift has a counterexample", async () => {
      const code = codeIn("popcount");
      code[code.lastIndexOf(16)] = 0;
      space.write(
        "broken.lisp",
        `(include-book "machines/x86/proofs/small-machine" :dir :system)
         (include-book "centaur/gl/gl" :dir :system)
         (def-gl-thm broken
           :hyp (unsigned-byte-p 32 x)
           :concl (equal (x86::result-of '(${code.join(" ")}) 23 x) (logcount x))
           :g-bindings (gl::auto-bindings (:nat x 32)))`,
      );
      const { json } = await space.certify("broken.lisp");
      expect(json.ok).toBe(false);
      expect(JSON.stringify(json)).toMatch(/"counterexample":/);
    });
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BookError } from "../../../frontend/syntax/errors.js";
import { symbol } from "../../../machines/llvm/code.js";
import { runFunction } from "../../../machines/llvm/run.js";
import { translate } from "../../../machines/llvm/translate.js";

const inFunction = (lines: string) => `define i32 @f(i32 %x, ptr %p) {\n${lines}\nret i32 0\n}`;

test.for([
  ["%y = sitofp i32 %x to double", "2: the instruction sitofp is outside"],
  ["%y = load double, ptr %p", "2: load: the type double is outside"],
  ["%y = add <2 x i32> undef, undef", "2: add: the type vector is outside"],
  ["%y = load atomic i32, ptr %p seq_cst", "2: load: an atomic load is outside"],
  ['call void asm "nop", ""()', "2: call: assembly code is outside"],
  ["%y = call i64 @llvm.readcyclecounter()", "2: call: the intrinsic @llvm.readcyclecounter"],
  ["call void @puts(ptr %p)", "2: call: @puts is not defined in this file"],
  ["%y = call i32 @f(i32 1)", "2: call: the arguments do not match"],
  ["%y = icmp near i32 %x, 1", '2: icmp: there is no predicate "near"'],
  ["%x = add i32 1, 1", "2: %x is defined twice"],
  ["%y = add i32 %z, 1", "1: %z is used where it is not defined"],
  ["br label %gone\nnext:", "1: the block %0 cannot go to %gone"],
  ["next:\n%y = add i32 1, 1\nlast:", "1: the block %next has no terminator"],
])("%s is refused with its line", ([lines, message]) => {
  expect(() => translate("f.ll", inFunction(lines))).toThrow(`f.ll:${message}`);
});

test("every instruction outside the subset is named", () => {
  expect(() => translate("f.ll", inFunction("fence acquire\n%y = fneg float 1.0"))).toThrow(
    /f.ll:2: .* fence .*\nf.ll:3: .* fneg /,
  );
});

test.for(["E-m:e", "e-p:32:32"])("the target %s is refused", (layout) => {
  expect(() => translate("f.ll", `target datalayout = "${layout}"`)).toThrow(/f.ll:1: a.* target/);
});

test("different names give different symbols, and none needs an escape", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aAbB~24|\\ ;-/%"), maxLength: 3 });
  fc.assert(
    fc.property(name, name, (a, b) => {
      expect(symbol(`%${a}`)).toMatch(/^(%[\w.$~]+|\|%[\w.$~]+\|)$/);
      expect(symbol(`%${a}`) === symbol(`%${b}`)).toBe(a === b);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a damaged file is translated or refused, and never crashes the translator", () => {
  const text = readFileSync(join(__dirname, "tour-O2.ll"), "latin1");
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(30), (start, length) => {
      try {
        translate("f.ll", text.slice(0, start) + text.slice(start + length)).book();
      } catch (error) {
        expect(error).toBeInstanceOf(BookError);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.for([
  [["i8:256", "0", "0"], "256 does not fit in i8"],
  [["i7:1", "0", "0"], "is not an array"],
  [["0", "(car 1)", "0"], "is not an integer"],
  [["0", "i8:1", "0"], "is no pointer"],
] as const)("the arguments %j are wrong usage", ([args, message]) => {
  expect(runFunction(join(__dirname, "tour-O2.ll"), "tour", args, { steps: 1 })).toEqual({
    usage: expect.stringContaining(message),
  });
});

// A short, seeded part of what run.ts does.

import { expect, test } from "vitest";
import { decoder } from "./decoder.js";
import { elf, json, lisp, llvm, text } from "./readers.js";
import { fuzz, requireClear } from "./target.js";

test.each([
  ["decoder", decoder, 4000, ["rejected, damaged in the event", "valid, but refused by --expect"]],
  ["Lisp reader", lisp, 2000, ["read", "refused"]],
  ["text reader", text, 200, ["rejected"]],
  ["JSON reader", json, 200, ["rejected"]],
  ["ELF reader", elf, 2000, ["read", "refused"]],
  ["LLVM reader", llvm, 100, ["read", "refused"]],
])("the %s withstands damaged input", async (_, target, count, expected) => {
  const { faults, outcomes } = await fuzz(target(), 7, count);
  expect(faults).toEqual([]);
  expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(expected));
});

test("a crash would be noticed, even one that was caught and reported", async () => {
  const crash = () => (undefined as unknown as string[])[0];
  const reported = () => (requireClear("Cannot read properties of undefined"), "refused");
  for (const target of [crash, reported]) expect((await fuzz(target, 7, 1)).faults).toHaveLength(1);
});

// The kernel's functions against a sample of real ACL2's answers, which acl2-answers.ts collects.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../kernel/axioms.js";
import { evaluator } from "../../kernel/evaluator.js";
import { spell } from "../../kernel/terms.js";
import { isStatement, Theory } from "../../kernel/theory.js";
import { elements, type Sym } from "../../kernel/values.js";
import { read } from "./assembler.js";

const text = readFileSync(join(__dirname, "fixtures/acl2-answers.txt"), "latin1");
const blocks = text.split(/\n\n(?=\()/).slice(1);
const nameIn = (block: string) => block.slice(1, block.indexOf("\n"));

test("the sample has every function", () => {
  const functions = BUILT_IN.filter(({ kind }) => !isStatement(kind));
  const names = functions.map(({ names }) => spell(names[0]));
  expect(blocks.map(nameIn)).toEqual(names);
});

for (const block of blocks)
  test(`${nameIn(block)} gives ACL2's answers`, () => {
    const theory = new Theory(BUILT_IN);
    const evaluate = evaluator(theory);
    const [f, ...rows] = elements(read(block));
    const calls = rows.map(elements);
    const ours = calls.map((row) => evaluate(theory.function(f as Sym), row.slice(0, -1)));
    expect(ours).toEqual(calls.map((row) => row.at(-1)));
  });

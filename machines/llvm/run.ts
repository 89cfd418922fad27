// Runs one function of a .ll file, by evaluating its translation.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { evaluateText } from "../../frontend/books/evaluate.js";
import type { LibraryOptions } from "../../frontend/books/library.js";
import { writeAtomically } from "../../frontend/books/storage/files.js";
import { BookError } from "../../frontend/syntax/errors.js";
import { type Code, flat, quote, symbol } from "./code.js";
import type { Definition, Parameter } from "./module.js";
import { NoSuchFunction, readModule, translate } from "./translate.js";
import { roundUp } from "./types.js";

export interface RunOptions extends Pick<LibraryOptions, "cache"> {
  /** The most blocks to run. */
  readonly steps: number;
}

/** Numbers are unsigned and decimal. `arrays` has each array argument as the function left it. */
export type RunOutcome =
  { readonly result: string | null; readonly arrays: string[] } | { readonly usage: string };

interface ArrayArgument {
  readonly width: number;
  readonly address: number;
  readonly items: string[];
}

class BadArgument extends Error {}

const ALIGNMENT = 16;

export function runFunction(
  file: string,
  name: string,
  args: readonly string[],
  options: RunOptions,
): RunOutcome {
  try {
    return run(file, `@${Buffer.from(name.replace(/^@/, "")).toString("latin1")}`, args, options);
  } catch (error) {
    if (error instanceof BadArgument || error instanceof NoSuchFunction) {
      return { usage: error.message };
    }
    throw error;
  }
}

function run(file: string, name: string, args: readonly string[], options: RunOptions): RunOutcome {
  const translation = translate(file, readModule(file), name);
  const { signature, at } = translation.module.definitions.get(name) as Definition & {
    kind: "function";
  };
  const { parameters } = signature;
  if (args.length !== parameters.length) {
    throw new BadArgument(`${name} takes ${parameters.length} arguments, not ${args.length}`);
  }
  const arrays: ArrayArgument[] = [];
  let top = roundUp(translation.end, ALIGNMENT);
  const values = args.map((text, index) => {
    const { type } = parameters[index];
    if (!text.includes(":")) return integer(text, translation.layout.width(type, at));
    const array = { ...parseArray(text, parameters[index]), address: top };
    top = roundUp(top + (array.items.length * array.width) / 8 + 1, ALIGNMENT);
    arrays.push(array);
    return `${array.address}`;
  });
  const memory = arrays.reduce<Code>(
    (rest, { width, address, items }) => [
      "ll-store-array",
      `${width / 8}`,
      `${address}`,
      quote(items),
      rest,
    ],
    [translation.own("globals"), "nil"],
  );
  const call = flat([symbol(name), ...values, memory, `${top}`, `${BigInt(options.steps)}`]);
  const contents = arrays.map(
    ({ width, address, items }) =>
      `(ll-array ${width / 8} ${address} ${items.length} (ll-memory s))`,
  );
  const form = `(let ((s ${call}))
    (cond ((ll-returned s) (append (list (ll-result s)) ${contents.join(" ")}))
          ((ll-stopped s) (cadr (ll-label s)))
          (t nil)))`;
  const answer = evaluateIn(translation.book(), form, options);
  if (answer === "NIL") {
    throw new BookError(`${name} has not returned after ${options.steps} blocks; see --steps`);
  }
  if (answer.startsWith('"')) {
    const [, line, message] = /^"(?:line (\d+): )?(.*)"$/.exec(answer) as RegExpExecArray;
    throw new BookError(`${line ? `${file}:${line}` : file}: ${message}`);
  }
  const numbers = answer.slice(1, -1).split(" ");
  const result = numbers.shift() as string;
  return {
    result: signature.result.kind === "void" ? null : result,
    arrays: arrays.map(({ width, items }) => `i${width}:${numbers.splice(0, items.length).join()}`),
  };
}

function evaluateIn(text: string, form: string, { cache }: RunOptions): string {
  const folder = mkdtempSync(join(tmpdir(), "proofp-llvm-"));
  try {
    const book = join(folder, "translation.lisp");
    writeAtomically(book, text);
    return evaluateText(form, { book, cache });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** It may be written signed or unsigned. */
function integer(text: string, width: number): string {
  const [, sign, digits] = /^([-+]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  if (digits === undefined) throw new BadArgument(`"${text}" is not an integer`);
  const value = sign === "-" ? -BigInt(digits) : BigInt(digits);
  const unsigned = BigInt.asUintN(width, value);
  if (value !== unsigned && value !== BigInt.asIntN(width, value)) {
    throw new BadArgument(`${text} does not fit in i${width}`);
  }
  return `${unsigned}`;
}

function parseArray(text: string, { name, type }: Parameter): Omit<ArrayArgument, "address"> {
  const [, bits, list] = /^i(8|16|32|64|128):(.*)$/s.exec(text) ?? [];
  if (bits === undefined) throw new BadArgument(`"${text}" is not an array such as i16:-3,7,5`);
  if (type.kind !== "integer" || !type.isPointer) {
    throw new BadArgument(`the parameter ${name} is no pointer, so it cannot be an array`);
  }
  const width = Number(bits);
  return { width, items: list === "" ? [] : list.split(",").map((item) => integer(item, width)) };
}

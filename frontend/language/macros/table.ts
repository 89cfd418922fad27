// Macros written in TypeScript. They cost nothing until they are used.

import { acl2 } from "../../../kernel/packages.js";
import { elements, list, type Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { readOne } from "../../syntax/reader.js";
import { parseLambdaList } from "../lambda-list.js";
import type { LambdaList, Scope } from "../scope.js";

/** Gets the values of the lambda list's variables, in the order written. */
export type Expander = (args: Value[], scope: Scope) => Value;

export class NativeMacro {
  private parsed?: LambdaList;

  constructor(
    private readonly lambdaList: string,
    readonly expand: Expander,
  ) {}

  get parameters(): LambdaList {
    return (this.parsed ??= parseLambdaList(readOne(`(${this.lambdaList})`)));
  }
}

export type MacroTable = ReadonlyMap<Sym, NativeMacro>;

/** For example macro("x &key (by '1)", ([x, by]) => lisp`(+ ${by} ${x})`). */
export function macro(lambdaList: string, expand: Expander): NativeMacro {
  return new NativeMacro(lambdaList, expand);
}

/** A macro that takes any number of arguments. */
export function variadic(expand: Expander): NativeMacro {
  return macro("&rest args", ([args], scope) => expand(elements(args), scope));
}

/** A macro that is another name for `target`. */
export function renaming(target: string): NativeMacro {
  return variadic((args) => list([acl2(target), ...args]));
}

/** A macro for something that is refused by name. */
export function unsupported(what: string): NativeMacro {
  return macro("&rest args", () => {
    throw new BookError(`${what} is not supported.`);
  });
}

/** Each key is one or more names of package ACL2, separated by spaces. */
export function macroTable(macros: Record<string, NativeMacro>): MacroTable {
  const table = new Map<Sym, NativeMacro>();
  for (const [names, entry] of Object.entries(macros)) {
    for (const name of names.split(" ")) table.set(acl2(name.toUpperCase()), entry);
  }
  return table;
}

/** `(op a (op b c))` of `[a, b, c]`, which is not empty. */
export function nested(op: string, args: readonly Value[]): Value {
  const name = acl2(op);
  return args.reduceRight((rest, arg) => list([name, arg, rest]));
}

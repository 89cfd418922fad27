// What a .ll file defines. Bodies and initial values stay as text until something needs them.

import { type Statement, statementsOf, unquote } from "./statement.js";
import { Layout, parseType, startsType, type Type } from "./types.js";

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** With `byval`, the type of what the function must copy. */
  readonly copied?: Type;
}

export interface Signature {
  readonly result: Type;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  /** The label of the first block, if it has none of its own. */
  readonly entry: string;
}

export type Definition =
  | { readonly kind: "function"; signature: Signature; body: Statement[]; at: Statement }
  | { readonly kind: "variable"; type: Type; initial: Statement };

export interface Module {
  readonly layout: Layout;
  readonly definitions: ReadonlyMap<string, Definition>;
}

const PASSED_OVER = /^([!$^].*|declare|module|attributes|source_filename|target|uselistorder.*)$/;

export function parseModule(text: string): Module {
  const layout = new Layout();
  const definitions = new Map<string, Definition>();
  const define = (name: string, definition: Definition, at: Statement): void => {
    if (definitions.has(name)) at.fail(`${name} is defined twice`);
    definitions.set(name, definition);
  };
  let open: (Definition & { kind: "function" }) | undefined;
  for (const at of statementsOf(text)) {
    if (open !== undefined) {
      if (at.peek() === "}") open = undefined;
      else open.body.push(at);
    } else if (at.accept("define")) {
      const [name, signature] = parseHeader(at);
      define(name, (open = { kind: "function", signature, body: [], at }), at);
    } else if (at.peek().startsWith("@")) {
      const name = at.name("@");
      at.expect("=");
      const words = at.skipUntil((word) => /^(global|constant|alias|ifunc)$/.test(word));
      const isHere = !words.some((word) => word.startsWith("extern"));
      if (isHere && (at.accept("global") || at.accept("constant"))) {
        define(name, { kind: "variable", type: parseType(at), initial: at }, at);
      }
    } else if (at.peek(2) === "type") {
      const name = at.name("%");
      at.expect("=");
      at.next();
      layout.name(name, parseType(at), at);
    } else if (at.peek(1) === "datalayout") layout.target(unquote(at.peek(3)), at);
    else if (!PASSED_OVER.test(at.peek())) at.expected("a definition or a declaration of LLVM");
  }
  open?.at.fail("this function has no closing }");
  return { layout, definitions };
}

function parseHeader(at: Statement): [string, Signature] {
  at.skipUntil(startsType);
  const result = parseType(at);
  const name = at.name("@");
  let [numbered, variadic] = [0, false];
  at.expect("(");
  const parameters = at.list(")", (): Parameter[] => {
    if (at.accept("...")) {
      variadic = true;
      return [];
    }
    const type = parseType(at);
    at.skipUntil((word) => word === "byval");
    let copied: Type | undefined;
    if (at.accept("byval")) {
      at.expect("(");
      [copied] = at.list(")", () => parseType(at));
      at.skipUntil(() => false);
    }
    const name = at.peek().startsWith("%") ? at.name("%") : `%${numbered}`;
    if (/^%\d+$/.test(name)) numbered = Number(name.slice(1)) + 1;
    return [{ name, type, copied }];
  });
  if (at.tokens.at(-1) !== "{") at.fail("expected { at the end of the line");
  return [name, { result, parameters: parameters.flat(), variadic, entry: `%${numbered}` }];
}

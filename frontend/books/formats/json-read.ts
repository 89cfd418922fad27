// Reads a JSON certificate into the forms of the text certificate.

import { reject } from "../../../kernel/limits.js";
import { complex, integer, isRational } from "../../../kernel/numbers.js";
import { acl2, type Packages } from "../../../kernel/packages.js";
import { Char, Cons, list, NIL, Ratio, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { QUOTE, quote, unquote } from "../../syntax/forms.js";
import { readOne } from "../../syntax/reader.js";
import { parseRational } from "../../syntax/tokens.js";
import { decodeEvents, type JsonEvent, type JsonFunction } from "./json-schema.js";
import type { JsonNode, JsonStep, JsonSubstitution } from "./json-schema.js";
import { parseJson } from "./json-text.js";
import { EQUAL, LAMBDA, NOT, OR } from "./terms.js";
import type { Item } from "./text.js";

/** `text` has one character for each byte of UTF-8. */
export function* jsonItems(text: string, packages: Packages): Generator<Item> {
  const symbols = new Map<string, Sym>();
  for (const [index, event] of decodeEvents(parseJson(text)).entries()) {
    const where = `events.${index}`;
    const symbol = (name: string): Sym => {
      if (!symbols.has(name)) symbols.set(name, readSymbol(name, packages, where));
      return symbols.get(name) as Sym;
    };
    yield { form: new EventReader(symbol, where).event(event), where };
  }
}

function readSymbol(name: string, packages: Packages, where: string): Sym {
  let reason = "";
  try {
    const form = readOne(name, { packages, privateNames: true });
    if (form instanceof Sym) return form;
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    reason = ` ${error.message}`;
  }
  return reject(`${where}: ${JSON.stringify(name)} is not a symbol.${reason}`);
}

class EventReader {
  private readonly nodes: Value[] = [];
  private readonly appeals: Value[] = [];

  constructor(
    private readonly symbol: (name: string) => Sym,
    private readonly where: string,
  ) {}

  event(event: JsonEvent): Value {
    const { symbol } = this;
    if ("nodes" in event) for (const node of event.nodes) this.nodes.push(this.read(node));
    if ("steps" in event) for (const step of event.steps) this.appeals.push(this.step(step));
    const proofs = "proofs" in event ? event.proofs.map(this.appeal) : [];
    const form = (kind: string, ...fields: Value[]): Value =>
      list([acl2(kind.toUpperCase()), ...fields], list(proofs));
    switch (event.kind) {
      case "package":
        return form(event.kind, event.name, list(event.imports.map(symbol)));
      case "define": {
        const { functions, measures } = event;
        if (measures.length > functions.length) this.fail("there are too many measures");
        const measured = functions.map((each, i) => this.function(each, measures.slice(i, i + 1)));
        return form("define-recursive", list(measured));
      }
      case "theorem":
      case "assume":
        return form(event.kind, symbol(event.name), this.node(event.formula));
      case "constrain": {
        const constraints = list(event.constraints.map(this.node));
        return form(event.kind, this.functions(event.functions), constraints);
      }
      case "choose": {
        const { kind, name, formals, bound, body } = event;
        return form(kind, symbol(name), list(formals.map(symbol)), symbol(bound), this.node(body));
      }
      case "memoize":
        return form(event.kind, symbol(event.name));
      default:
        return form(event.kind);
    }
  }

  private readonly node = (index: number): Value =>
    this.nodes[index] ?? this.fail(`there is no earlier node ${index}`);

  private readonly appeal = (index: number): Value =>
    this.appeals[index] ?? this.fail(`there is no earlier step ${index}`);

  private read(node: JsonNode): Value {
    switch (node.kind) {
      case "equal":
      case "or":
        return list([node.kind === "or" ? OR : EQUAL, this.node(node.left), this.node(node.right)]);
      case "not":
        return list([NOT, this.node(node.operand)]);
      case "variable":
        return this.symbol(node.name);
      case "call":
        if (this.symbol(node.name) === QUOTE) this.fail("QUOTE is not a function");
        return new Cons(this.symbol(node.name), list(node.args.map(this.node)));
      case "lambda": {
        const operator = list([LAMBDA, list(node.formals.map(this.symbol)), this.node(node.body)]);
        return new Cons(operator, list(node.args.map(this.node)));
      }
      case "integer":
        return quote(integer(BigInt(node.value)));
      case "ratio": {
        const { numerator, denominator } = node;
        const value =
          /^[1-9]/.test(denominator) && parseRational(`${numerator}/${denominator}`, 10);
        const isLowest = value instanceof Ratio && value.denominator === BigInt(denominator);
        return isLowest ? quote(value) : this.fail("a ratio must be in lowest terms");
      }
      case "complex": {
        const [real, imaginary] = [this.value(node.real), this.value(node.imaginary)];
        const isProper = isRational(real) && isRational(imaginary) && imaginary !== 0;
        return isProper ? quote(complex(real, imaginary)) : this.fail("this is no complex number");
      }
      case "character":
        return quote(Char.all[node.code] ?? this.fail("a character's code is below 256"));
      case "string":
        return quote(node.value);
      case "symbol":
        return quote(this.symbol(node.name));
      case "pair":
        return quote(new Cons(this.value(node.car), this.value(node.cdr)));
    }
  }

  private value(index: number): Value {
    return unquote(this.node(index)) ?? this.fail(`node ${index} is not a constant`);
  }

  private step(step: JsonStep): Value {
    const { rule, conclusion, premises = [], substitution, measure, cases, functions } = step;
    const isInduction = measure !== undefined && cases !== undefined;
    const given = [substitution, measure, cases, functions].filter((each) => each !== undefined);
    if (given.length !== (isInduction ? 2 : substitution || functions ? 1 : 0)) {
      this.fail(`step ${this.appeals.length} mixes the fields of different rules`);
    }
    let extras: Value = NIL;
    if (substitution) extras = this.substitution(substitution);
    else if (functions) extras = this.functions(functions);
    else if (isInduction) {
      const tests = cases.map(({ test }) => this.node(test));
      const sigmas = cases.map(({ substitutions }) => list(substitutions.map(this.substitution)));
      extras = list([this.node(measure), list(tests), list(sigmas)]);
    }
    const method = /^[a-z-]+$/.test(rule) ? acl2(rule.toUpperCase()) : JSON.stringify(rule);
    return list([method, this.node(conclusion), list(premises.map(this.appeal)), extras]);
  }

  private readonly substitution = (pairs: JsonSubstitution): Value =>
    list(pairs.map(({ variable, term }) => new Cons(this.symbol(variable), this.node(term))));

  private functions(functions: readonly JsonFunction[]): Value {
    return list(functions.map((each) => this.function(each, [])));
  }

  private function({ name, formals, body }: JsonFunction, measure: number[]): Value {
    const terms = [body, ...measure].map(this.node);
    return list([this.symbol(name), list(formals.map(this.symbol)), ...terms]);
  }

  private fail(message: string): never {
    return reject(`${this.where}: ${message}`);
  }
}

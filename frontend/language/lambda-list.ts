// The parameter lists of macros, and the matching of a call against one.

import { acl2 } from "../../kernel/packages.js";
import { truth } from "../../kernel/primitives.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import type { Var } from "../../tactics/term.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { isKeyword, keyword, properList, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { distinct, parseVariable } from "./names.js";
import type { KeyParameter, LambdaList, OptionalParameter } from "./scope.js";

const MARKERS = ["&WHOLE", "&OPTIONAL", "&REST", "&BODY", "&KEY", "&ALLOW-OTHER-KEYS"].map(acl2);
const [WHOLE, OPTIONAL, REST, BODY, KEY, ALLOW_OTHER_KEYS] = MARKERS;

export function parseLambdaList(form: Value): LambdaList {
  const items = properList(form, "A macro's parameters");
  let next = 0;
  const take = (marker: Sym): boolean => items[next] === marker && ++next > 0;
  const one = (): Var => parseVariable(items[next++] ?? NIL);
  const several = (): Value[] => {
    const start = next;
    while (next < items.length && !MARKERS.includes(items[next] as Sym)) next++;
    return items.slice(start, next);
  };
  const parameters: LambdaList = {
    ...(take(WHOLE) && { whole: one() }),
    required: several().map(parseVariable),
    optional: take(OPTIONAL) ? several().map(parseOptional) : [],
    ...((take(REST) || take(BODY)) && { rest: one() }),
    ...(take(KEY) && { keys: several().map(parseKey) }),
    allowOtherKeys: take(ALLOW_OTHER_KEYS),
  };
  if (next < items.length) {
    throw new BookError(`${brief(items[next])} is out of place in ${brief(form)}.`, form);
  }
  distinct(variablesOfLambdaList(parameters), form);
  return parameters;
}

function parseOptional(form: Value): OptionalParameter {
  if (!(form instanceof Cons)) return { variable: parseVariable(form), fallback: NIL };
  const parts = properList(form, "A parameter");
  const fallback = parts.length > 1 ? unquote(parts[1]) : NIL;
  if (fallback === undefined || parts.length > 3) {
    throw new BookError(`Write the parameter ${brief(form)} as (name 'default supplied-p).`, form);
  }
  const supplied = parts.length > 2 && { supplied: parseVariable(parts[2]) };
  return { variable: parseVariable(parts[0]), fallback, ...supplied };
}

function parseKey(form: Value): KeyParameter {
  if (form instanceof Cons && form.car instanceof Cons) {
    const [name, variable = NIL] = elements(form.car);
    if (!isKeyword(name)) throw new BookError(`${brief(name)} is not a keyword.`, form);
    return { keyword: name, ...parseOptional(new Cons(variable, form.cdr)) };
  }
  const parameter = parseOptional(form);
  return { keyword: keyword(parameter.variable.name.name), ...parameter };
}

/** In the order in which they are written. */
export function variablesOfLambdaList(parameters: LambdaList): Var[] {
  const { whole, required, optional, rest, keys = [] } = parameters;
  const both = ({ variable, supplied }: OptionalParameter): (Var | undefined)[] => [
    variable,
    supplied,
  ];
  return [whole, ...required, ...optional.flatMap(both), rest, ...keys.flatMap(both)].filter(
    (bound) => bound !== undefined,
  );
}

/** The values of `variablesOfLambdaList(parameters)` in the macro call `form`. */
export function matchArguments(parameters: LambdaList, form: Cons): Value[] {
  const { whole, required, optional, rest, keys } = parameters;
  const args = properList(form.cdr, `The arguments of ${brief(form.car)}`);
  const positional = required.length + optional.length;
  const bounded = rest === undefined && keys === undefined;
  if (args.length < required.length || (bounded && args.length > positional)) {
    const range = optional.length === 0 ? `${positional}` : `${required.length} to ${positional}`;
    const names = [
      ...required.map(({ name }) => name),
      ...(optional.length > 0 ? [OPTIONAL, ...optional.map(({ variable }) => variable.name)] : []),
      ...(rest === undefined ? [] : [REST, rest.name]),
    ];
    throw wrongCount(form, bounded ? range : `at least ${required.length}`, names);
  }
  const values: Value[] = whole === undefined ? [] : [form];
  const give = ({ fallback, supplied }: OptionalParameter, value: Value | undefined): void => {
    values.push(value ?? fallback);
    if (supplied !== undefined) values.push(truth(value !== undefined));
  };
  values.push(...args.slice(0, required.length));
  optional.forEach((parameter, index) => give(parameter, args.at(required.length + index)));
  if (rest !== undefined) values.push(list(args.slice(positional)));
  if (keys !== undefined) {
    const given = keywordArguments(parameters, args.slice(positional), form);
    for (const key of keys) give(key, given.get(key.keyword));
  }
  return values;
}

const ALLOW = keyword("ALLOW-OTHER-KEYS");

/** The first of two values for one keyword counts. */
function keywordArguments(parameters: LambdaList, args: Value[], form: Cons): Map<Sym, Value> {
  const given = new Map<Sym, Value>();
  for (let index = 0; index < args.length; index += 2) {
    const name = args[index];
    if (!isKeyword(name) || index + 1 === args.length) {
      const found = brief(list(args.slice(index)));
      const message = `${brief(form.car)} needs a keyword and a value at ${found}.`;
      throw new BookError(message, name instanceof Cons ? name : form);
    }
    if (!given.has(name)) given.set(name, args[index + 1]);
  }
  if (parameters.allowOtherKeys || (given.get(ALLOW) ?? NIL) !== NIL) return given;
  for (const name of given.keys()) {
    if (name === ALLOW || parameters.keys?.some((key) => key.keyword === name)) continue;
    const choices = (parameters.keys ?? []).map((key) => key.keyword.name);
    const message = `${brief(form.car)} has no keyword argument ${brief(name)}.`;
    throw new UnknownName(message, name, choices, form);
  }
  return given;
}

export function wrongCount(form: Cons, expected: string, formals?: readonly Sym[]): BookError {
  const noun = /(^|least )1$/.test(expected) ? "argument" : "arguments";
  const given = elements(form.cdr).length;
  const error = new BookError(
    `${brief(form.car)} takes ${expected} ${noun}, but ${brief(form)} gives it ${given}.`,
    form,
  );
  if (formals) error.advice.push(`Call it as ${brief(list([form.car, ...formals]))}.`);
  return error;
}

// Advice on a name that means nothing where it stands.

import { acl2 } from "../../kernel/packages.js";
import type { Sym } from "../../kernel/values.js";
import { EVENTS } from "../events/dispatch.js";
import type { Environment } from "../events/environment.js";
import type { UnknownName } from "../syntax/errors.js";
import { isKeyword } from "../syntax/forms.js";
import type { Arities } from "./explanation.js";
import { habitOfName } from "./habits.js";
import { librariesDefining } from "./missing-book.js";
import { Shown } from "./shown.js";
import { didYouMean, listed, nearest } from "./spelling.js";

const KINDS = {
  function: ["functions", "macro"],
  event: ["macro"],
  constant: ["constant"],
  rule: ["functions", "theorem", "theory"],
};

/** @param event the name being defined, which its own body may use */
export function adviceOnName(env: Environment, error: UnknownName, event?: Sym): string[] {
  const { unknown, choices } = error;
  const habit = habitOfName(error);
  if (typeof choices !== "string") {
    const mark = isKeyword(unknown) ? ":" : "";
    return [...habit, ...didYouMean(nearest(unknown.name, choices).map((name) => mark + name))];
  }
  const defined = [...env.names].filter(([, { entry }]) => KINDS[choices].includes(entry.kind));
  const names = [
    ...(choices === "function" && event !== undefined ? [event] : []),
    ...(choices === "event" ? EVENTS.keys() : []),
    ...defined.map(([name]) => name).reverse(),
    ...(choices === "function" || choices === "event" ? env.language.builtInNames() : []),
  ].filter((name) => name !== unknown);
  const spellings = names.map(({ name }) => name);
  const close = spellings.includes(unknown.name)
    ? [unknown.name]
    : nearest(unknown.name, spellings);
  const meant = close.map((spelling) => names[spellings.indexOf(spelling)]);
  // A name of the user's own is far likelier than a built-in one that is as close.
  const own = meant.filter(
    (name) => name === event || (env.names.has(name) && !env.isBuiltIn(name)),
  );
  const shown = new Shown(env);
  const isTelling =
    (unknown.name.length > 2 && habit.length === 0) || spellings.includes(unknown.name);
  const spelling = didYouMean(
    (own.length > 0 || !isTelling ? own : meant).map((name) => shown.form(name)),
  );
  const [library, ...others] = librariesDefining(unknown.name).map((book) => `"${book}"`);
  const also = others.length === 0 ? "" : ` (it is in ${listed(others, "and")} too)`;
  const include = `Include the library that defines it${also}:\n(include-book ${library} :dir :system)`;
  const includes = library === undefined ? [] : [include];
  return own.length > 0
    ? [...spelling, ...habit, ...includes]
    : [...habit, ...includes, ...spelling];
}

export function aritiesIn(env: Environment): Arities {
  return (spelling) => {
    const name = env.packages.has(env.currentPackage)
      ? env.packages.intern(env.currentPackage, spelling)
      : acl2(spelling);
    const arity = env.functionNamed(name)?.fn.arity;
    if (arity !== undefined) return [arity, arity];
    const parameters = env.language.parametersOf(name);
    if (parameters === undefined) return undefined;
    const { required, optional, rest, keys } = parameters;
    return [required.length, rest || keys ? Infinity : required.length + optional.length];
  };
}

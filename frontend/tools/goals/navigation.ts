// The commands that move within the conclusion, and between goals.

import { Cons, NIL, Sym, elements, type Value } from "../../../kernel/values.js";
import { Inapplicable } from "../../../tactics/goals/sequent.js";
import type { Path, ProofState } from "../../../tactics/goals/state.js";
import { App, Const, IF, constant, isCall, type Term } from "../../../tactics/term.js";
import { untranslate } from "../../language/untranslate.js";
import { brief } from "../../syntax/printer.js";
import { wordOf } from "../arguments.js";
import { naturals, type Commands, type Situation } from "./command.js";

const sameForm = (a: Value, b: Value): boolean => constant(a) === constant(b);

function termAt(term: Term, path: Path): Term {
  return path.reduce((parent, position) => (parent as App).args[position], term);
}

/** The operands of a form as it is printed, each with the numbers that lead to it. */
function operandsOf(form: Value): { address: number[]; form: Value }[] {
  const [head, ...rest] = elements(form);
  const within = (items: Value[], prefix: number[], from: number): ReturnType<typeof operandsOf> =>
    items.map((item, i) => ({ address: [...prefix, from + i], form: item }));
  switch (wordOf(head)) {
    case "cond":
      return rest.flatMap((clause, i) => within(elements(clause), [i + 1], 0));
    case "let":
    case "let*":
      return elements(rest[0]).flatMap((pair, i) => within(elements(pair).slice(1), [1, i], 1));
    default:
      return within(rest, [], 1);
  }
}

/** The shallowest place at which the term prints as the form, outside the places taken. */
function locate(term: Term, form: Value, taken: readonly Path[]): Path | undefined {
  const queue: Path[] = [[]];
  for (const path of queue) {
    if (taken.some((other) => other.join() === path.join())) continue;
    const part = termAt(term, path);
    const fits = [false, true].some((iff) => sameForm(untranslate(part, iff), form));
    if (path.length > 0 && fits) return path;
    if (!(part instanceof App)) continue;
    for (const [i, arg] of part.args.entries()) {
      // An OR repeats its first operand, which is printed once.
      if (!(part.op === IF && i === 1 && arg === part.args[0])) queue.push([...path, i]);
    }
  }
  return undefined;
}

/** Follows numbers that count the operands of forms as they are printed. */
function printedPath(at: Situation, numbers: readonly number[]): ProofState {
  if (numbers.length === 0) return at.state;
  const { term, allowed } = at.focus;
  const form = untranslate(term, allowed.length > 0);
  const taken: Path[] = [];
  for (const { address, form: operand } of term instanceof App ? operandsOf(form) : []) {
    let path = locate(term, operand, taken);
    if (path === undefined) continue;
    taken.push(path);
    if (!address.every((number, i) => numbers[i] === number)) continue;
    // ACL2 prints (if a nil b) as (and (not a) b), whose second operand is b.
    if (isCall(term, IF) && path.join() === "1" && term.args[1] instanceof Const) path = [2];
    const state = at.state.at([...at.state.current.path, ...path]);
    return printedPath(at.moved(state), numbers.slice(address.length));
  }
  throw new Inapplicable(`${brief(form)} has no part ${numbers[0]} to dive into`);
}

function dive({ state }: Situation, from: Path, numbers: readonly number[]): ProofState {
  const path = [...from];
  for (const number of numbers) {
    const term = termAt(state.current.sequent.conclusion, path);
    if (!(term instanceof App) || number < 1 || number > term.args.length) {
      throw new Inapplicable(`${brief(untranslate(term))} has no argument ${number}`);
    }
    path.push(number - 1);
  }
  return state.at(path);
}

function up({ state }: Situation, levels: number): ProofState {
  const { path } = state.current;
  if (path.length === 0) throw new Inapplicable("this is the top already");
  if (levels > path.length) throw new Inapplicable(`the top is only ${path.length} up`);
  return state.at(path.slice(0, path.length - levels));
}

function sideways(at: Situation, by: number): ProofState {
  const { path } = up(at, 1).current;
  return dive(at, path, [at.state.current.path[path.length] + 1 + by]);
}

/** Goals are named alike in every package. */
function isName(given: Value, name: Value): boolean {
  if (given instanceof Cons)
    return name instanceof Cons && given.cdr === name.cdr && isName(given.car, name.car);
  return given instanceof Sym && name instanceof Sym && given.name === name.name;
}

function changeGoal({ state }: Situation, name: Value, toEnd: boolean): ProofState {
  const { current, goals } = state;
  const wanted = name === NIL ? goals.at(1) : goals.find((goal) => isName(name, goal.name));
  if (wanted === undefined) {
    throw new Inapplicable(
      name === NIL ? "there is no other goal" : `no open goal is named ${brief(name)}`,
    );
  }
  if (wanted === current) return state;
  const others = goals.slice(1).filter((goal) => goal !== wanted);
  return state.reordered(toEnd ? [wanted, ...others, current] : [wanted, current, ...others]);
}

export const navigation: Commands = {
  dv: {
    usage: "dv N...",
    summary: "Go to an operand, as the term is printed; a bare number does the same",
    arity: [0, Infinity],
    run: (at, args) => printedPath(at, naturals(args)),
  },
  dive: {
    usage: "dive N...",
    summary: "Go to an argument of the term as it is with its macros expanded",
    arity: [1, Infinity],
    run: (at, args) => dive(at, at.state.current.path, naturals(args)),
  },
  up: {
    usage: "up [N]",
    summary: "Go to the enclosing term",
    arity: [0, 1],
    run: (at, args) => up(at, naturals(args).at(0) ?? 1),
  },
  nx: {
    usage: "nx",
    summary: "Go to the next argument",
    arity: [0, 0],
    run: (at) => sideways(at, 1),
  },
  bk: {
    usage: "bk",
    summary: "Go to the previous argument",
    arity: [0, 0],
    run: (at) => sideways(at, -1),
  },
  "top top?": {
    usage: "top",
    summary: "Go to the whole conclusion",
    arity: [0, 0],
    run: ({ state }) => (state.current.path.length === 0 ? state : state.at([])),
  },
  "change-goal": {
    usage: "change-goal [NAME [T]]",
    summary: "Take up another goal; with T, put this one last",
    arity: [0, 2],
    run: (at, [name = NIL, toEnd = NIL]) => changeGoal(at, name, toEnd !== NIL),
  },
  cg: {
    usage: "cg [NAME]",
    summary: "Take up another goal, and put this one last",
    arity: [0, 1],
    run: (at, [name = NIL]) => changeGoal(at, name, true),
  },
};

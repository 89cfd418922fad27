// Joins the branches of a conditional, each compiled aside, into one statement or expression.

import { NIL, T } from "../../kernel/values.js";
import { union } from "./ranges.js";
import { type Operand, test, type Unit } from "./unit.js";

/** Its results are undefined if it has returned. */
export interface Branch {
  readonly source: string;
  readonly result: readonly Operand[] | undefined;
}

const isBoolean = ({ isTest, constant }: Operand): boolean =>
  isTest === true || constant === T || constant === NIL;

/** The code of each alternative in a representation that suits all, and what is known of them all. */
function unified(unit: Unit, all: Operand[]): { codes: string[]; known: Omit<Operand, "code"> } {
  if (all.every(isBoolean)) {
    return { codes: all.map((each) => unit.condition(each)), known: { isTest: true } };
  }
  const range = all.map((each) => each.range).reduce(union);
  return { codes: all.map((each) => unit.boxed(each).code), known: { range } };
}

/** @param layout makes the statement from the sources of the branches */
export function merge(
  unit: Unit,
  branches: readonly Branch[],
  layout: (sources: string[]) => string,
): Operand[] | undefined {
  const sources = branches.map(({ source }) => source);
  const merged = branches[0].result?.map((_, position) => {
    const all = branches.map(({ result = [] }) => result[position]);
    // Every branch gives the same object for a stobj.
    const stobj = all.find(({ isStobj }) => isStobj);
    if (stobj !== undefined) return stobj;
    const { codes, known } = unified(unit, all);
    const name = unit.fresh();
    unit.emit(`let ${name};`);
    codes.forEach((code, index) => (sources[index] += `\n${name} = ${code};`));
    return { ...known, code: name };
  });
  unit.emit(layout(sources));
  return merged;
}

export function choose(
  unit: Unit,
  condition: string,
  yes: Branch,
  no: Branch,
): Operand[] | undefined {
  const all = [yes, no].flatMap(({ source, result }) =>
    source === "" && result?.length === 1 && !result[0].isStobj ? result : [],
  );
  if (all.length < 2) {
    return merge(unit, [yes, no], ([a, b]) => `if (${condition}) {\n${a}\n} else {\n${b}\n}`);
  }
  const {
    codes: [a, b],
    known,
  } = unified(unit, all);
  if (!known.isTest) return [{ ...known, code: `(${condition} ? ${a} : ${b})` }];
  if (b === "false") return [test(a === "true" ? condition : `${condition} && ${a}`)];
  if (a === "false") return [test(b === "true" ? `!${condition}` : `!${condition} && ${b}`)];
  return [test(a === "true" ? `${condition} || ${b}` : `${condition} ? ${a} : ${b}`)];
}

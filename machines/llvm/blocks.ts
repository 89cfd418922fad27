// Writes each block as a function from its live registers and the state to the next state.
// All the values for a block's phi nodes are computed before it is entered, and so in parallel.

import { type Code, type Name, ours, quote, registersIn, symbol } from "./code.js";
import type { Action, Block, FunctionReader } from "./instructions.js";

/** The blocks' functions, and then NAME-DISPATCH, which picks one by a label. */
export function blockFunctions(name: string, { blocks, registers }: FunctionReader): Code[] {
  const bySource = new Map<string, Block>();
  for (const block of blocks) {
    if (block.end === undefined) block.at.fail(`the block ${block.source} has no terminator`);
    if (block.part > 0) continue;
    if (bySource.has(block.source)) block.at.fail(`${block.source} is defined twice`);
    bySource.set(block.source, block);
  }
  const order = new Map([...registers].map((register, index) => [register, index]));
  const live = new Map(blocks.map((block) => [block, [] as string[]]));
  const liveAt = (block: Block): string[] => live.get(block) as string[];
  const labelOf = (block: Block): string =>
    block === blocks[0] ? ":entry" : symbol(...nameOf(block));

  const ending = (from: Block): Code =>
    from.end?.((target) => {
      const to = typeof target === "string" ? bySource.get(target) : target;
      if (to === undefined || to === blocks[0]) {
        return from.at.fail(`the block ${from.source} cannot go to ${target as string}`);
      }
      const phis = to.phis.map(
        (phi) => phi.get(from.source) ?? to.at.fail(`a phi has no value for ${from.source}`),
      );
      return [quote([symbol(name), labelOf(to)]), ["list", ...phis, ...liveAt(to)]];
    }) as Code;

  for (let changed = true; changed;) {
    changed = false;
    for (const block of blocks.toReversed()) {
      const needed = neededBy(block, ending(block));
      const unknown = needed.find((register) => block === blocks[0] || !order.has(register));
      if (unknown !== undefined) block.at.fail(`${unknown} is used where it is not defined`);
      changed ||= needed.length > liveAt(block).length;
      live.set(
        block,
        needed.sort((a, b) => Number(order.get(a)) - Number(order.get(b))),
      );
    }
  }

  const functions: Code[] = [];
  const clauses = blocks.map((block): Code => {
    const [fn, formals] = [symbol(name, ...nameOf(block)), [...block.given, ...liveAt(block)]];
    functions.push([
      "defun",
      fn,
      [...formals, "s"],
      AS_WRITTEN,
      perform(block.actions, ending(block)),
    ]);
    return [labelOf(block), ["ll-with-live", formals, "s", [fn, ...formals, "s"]]];
  });
  const body = ["case", "block", ...clauses, NO_SUCH_LABEL];
  return [...functions, ["defun", dispatcherOf(name), ["block", "s"], AS_WRITTEN, body]];
}

export const dispatcherOf = (name: string): string => symbol(name, ours("-dispatch"));
export const AS_WRITTEN: Code = "(declare (xargs :normalize nil))";
export const NO_SUCH_LABEL: Code = ["otherwise", ["ll-fault", '"no such label"', "s"]];

function nameOf({ source, part }: Block): Name[] {
  return part === 0 ? [source] : [source, ours(`/${part}`)];
}

/** The registers that the block reads, and neither sets nor is given. */
function neededBy({ actions, given }: Block, ending: Code): string[] {
  const needed = new Set(registersIn(ending));
  for (const action of actions.toReversed()) {
    if ("bind" in action) needed.delete(action.bind);
    for (const each of registersIn("bind" in action ? action.code : action.test)) needed.add(each);
  }
  for (const register of given) needed.delete(register);
  return [...needed];
}

function perform(actions: readonly Action[], ending: Code): Code {
  let [code, bindings] = [ending, [] as Code[]];
  const bound = (): Code => (bindings.length === 0 ? code : ["let*", bindings, code]);
  for (const action of actions.toReversed()) {
    if ("bind" in action) bindings.unshift([action.bind, action.code]);
    else [code, bindings] = [["if", action.test, action.fault, bound()], []];
  }
  return bound();
}

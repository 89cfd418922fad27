// The one store of terms and formulas. A node is a number that stands for a triple (head, left,
// right), and no triple is stored twice: two nodes are the same tree exactly when they are `===`.

/* eslint-disable no-var -- V8 checks every read of a module's `let`, which slows each step. */

import { decline, meter, reject } from "./limits.js";
import { denominator as bottom, numerator as top } from "./numbers.js";
import { Complex, Cons, Ratio, type Value } from "./values.js";

export type Node = number;

/** A head is one of these tags, or else the `Name` or `Lambda` node that a term applies. */
export const enum Tag {
  Atom = 1, // the complement of a small natural number; for any other atom, minus its own index
  Ratio, // numerator, denominator
  Complex, // real part, imaginary part
  Pair, // car, cdr
  Variable, // its symbol, as a constant
  Name, // its symbol, as a constant; the complement of its arity
  Lambda, // formals, body
  Tuple, // first item, other items
  Equal,
  Not,
  Or,
  FirstNode,
}

/** Stands where a triple has no operand. */
export const NONE: Node = 0;

/** Four cells for each node: its triple, then the next older node in its bucket. */
var cells = new Int32Array(4 << 15);
/** The newest node in each bucket. There are as many buckets as there is room for nodes. */
var buckets = new Int32Array(1 << 15);
var count: number = Tag.FirstNode;

export const head = (node: Node): number => cells[4 * node];
export const left = (node: Node): Node => cells[4 * node + 1];
export const right = (node: Node): Node => cells[4 * node + 2];

export function hash(h: number, l: number, r: number, size: number): number {
  const mixed = Math.imul(Math.imul(h, 0x2c1b3c6d) + l, 0x297a2d39) + r;
  return Math.imul(mixed, 0x9e3779b1) >>> (Math.clz32(size) + 1);
}

function grow(): void {
  const [more, table] = [new Int32Array(2 * cells.length), new Int32Array(2 * buckets.length)];
  more.set(cells);
  for (let node: Node = Tag.FirstNode; node < count; node++) {
    const bucket = hash(head(node), left(node), right(node), table.length);
    [more[4 * node + 3], table[bucket]] = [table[bucket], node];
  }
  [cells, buckets] = [more, table];
}

export function make(h: number, l: number, r: number): Node {
  if (count === buckets.length) grow();
  const bucket = hash(h, l, r, buckets.length);
  // A node is newer than its operands, so the search seldom has to look at any.
  for (let node = buckets[bucket]; node > l && node > r; node = cells[4 * node + 3])
    if (left(node) === l && right(node) === r && head(node) === h) return node;
  if (count >= meter.nodes) decline("nodes");
  cells[4 * count] = h;
  cells[4 * count + 1] = l;
  cells[4 * count + 2] = r;
  cells[4 * count + 3] = buckets[bucket];
  return (buckets[bucket] = count++);
}

const nodeOfValue = new Map<Value, Node>();
const valueOfNode = new Map<Node, Value>();
/** The keys of `nodeOfValue`, oldest first. */
const interned: Value[] = [];

/** The term `'value`. */
export function constant(x: Value): Node {
  if (typeof x === "number" && 0 <= x && x < 2 ** 31) return make(Tag.Atom, ~x, NONE);
  let node = nodeOfValue.get(x);
  if (node !== undefined) return node;
  if (x instanceof Cons) node = make(Tag.Pair, constant(x.car), constant(x.cdr));
  else if (x instanceof Complex) node = make(Tag.Complex, constant(x.real), constant(x.imaginary));
  else if (x instanceof Ratio) node = make(Tag.Ratio, constant(top(x)), constant(bottom(x)));
  else node = make(Tag.Atom, NONE, -count);
  interned.push(x);
  nodeOfValue.set(x, node);
  if (!valueOfNode.has(node)) valueOfNode.set(node, x);
  return node;
}

/** The value of a constant, and `undefined` for any other node. */
export const valueOf = (node: Node): Value | undefined =>
  left(node) < 0 ? ~left(node) : valueOfNode.get(node);

/** Drops every node that `run` makes. None of them may be kept. */
export function temporarily<Result>(run: () => Result): Result {
  const [nodes, values] = [count, interned.length];
  try {
    return run();
  } finally {
    for (const value of interned.splice(values)) nodeOfValue.delete(value);
    for (let node = count - 1; node >= nodes; count = node--) {
      if (head(node) <= Tag.Pair) valueOfNode.delete(node);
      // The newest node is always the first of its bucket.
      buckets[hash(head(node), left(node), right(node), buckets.length)] = cells[4 * node + 3];
    }
  }
}

/** For each node, the substitution that last met it and what it became there. */
var memo = new Int32Array(0);
var stamp = 0;

/** Simultaneous. Lambdas are closed, so only their actuals change and nothing can be captured. */
export function substitute(root: Node, variables: readonly Node[], terms: readonly Node[]): Node {
  if (memo.length < 2 * count || stamp === 2 ** 30) memo = new Int32Array(2 * buckets.length);
  stamp = (stamp % 2 ** 30) + 1;
  for (let i = 0; i < variables.length; i++)
    if (memo[2 * variables[i]] === stamp) reject("a variable is repeated");
    else remember(variables[i], terms[i]);
  return image(root);
}

function remember(node: Node, result: Node): Node {
  memo[2 * node] = stamp;
  return (memo[2 * node + 1] = result);
}

function image(node: Node): Node {
  if (memo[2 * node] === stamp) return memo[2 * node + 1];
  if (head(node) < Tag.Tuple) return node;
  return remember(node, make(head(node), image(left(node)), image(right(node))));
}

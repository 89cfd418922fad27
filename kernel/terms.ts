// Terms and formulas. A term is a constant, a variable, or an operator applied to terms; an operator
// is a function's name or a closed lambda. A formula is `pequal*`, `pnot*` or `por*`.

import { reject } from "./limits.js";
import { acl2 } from "./packages.js";
import { printSymbol, QUOTE } from "./printer.js";
import { constant, head, left, make, type Node, NONE, right, Tag, valueOf } from "./store.js";
import { entry, isNew, list, NIL, PRIVATE, type Sym, T, type Value } from "./values.js";

export type Term = Node;
export type Formula = Node;
/** A symbol with an arity. The name of a theorem has arity 0. */
export type Name = Node;

/** A function as it is defined, witnessed or replaced. There is one formal for each argument. */
export type Definition = { name: Name; formals: Term[]; body: Term };

export const isFormula = (node: Node): boolean => Tag.Equal <= head(node) && head(node) <= Tag.Or;
export const isApplication = (node: Node): boolean => head(node) >= Tag.FirstNode;

export const equals = (a: Term, b: Term): Formula => make(Tag.Equal, a, b);
export const not = (a: Formula): Formula => make(Tag.Not, a, NONE);
export const or = (a: Formula, b: Formula): Formula => make(Tag.Or, a, b);
export const anyOf = (some: Formula[]): Formula => some.reduceRight((rest, a) => or(a, rest));

/** A tuple of one item is that item. */
export const tuple = (items: readonly Node[]): Node =>
  items.length > 0 ? items.reduceRight((rest, item) => make(Tag.Tuple, item, rest)) : NONE;

export function itemsOf(rest: Node, items: Node[] = []): Node[] {
  for (; head(rest) === Tag.Tuple; rest = right(rest)) items.push(left(rest));
  if (rest !== NONE) items.push(rest);
  return items;
}

export const nameOf = (symbol: Sym, arity: number): Name =>
  make(Tag.Name, constant(symbol), ~arity);
export const symbolOf = (nameOrVariable: Node): Sym => valueOf(left(nameOrVariable)) as Sym;
export const spell = (nameOrVariable: Node): string => printSymbol(symbolOf(nameOrVariable));

export function variable(symbol: Sym): Term {
  if (symbol === T || symbol === NIL || symbol.home === "KEYWORD" || symbol.home === PRIVATE)
    reject(`${printSymbol(symbol)} is not a variable`);
  return make(Tag.Variable, constant(symbol), NONE);
}

export function requireDistinct(nodes: readonly Node[]): void {
  const seen = new Set<Node>();
  for (const node of nodes) if (!isNew(seen, node)) reject(`${spell(node)} is repeated`);
}

/** The formals are distinct, and the term has no other variable. */
export function requireClosed(term: Term, formals: readonly Term[]): void {
  requireDistinct(formals);
  const bound = new Set(formals);
  for (const x of variablesIn(term)) if (!bound.has(x)) reject(`${spell(x)} is not bound`);
}

export function lambda(formals: readonly Term[], body: Term): Node {
  requireClosed(body, formals);
  return make(Tag.Lambda, tuple(formals), body);
}

export const formalsOf = (lambda: Node): Term[] => itemsOf(left(lambda));
export const arity = (operator: Node): number =>
  head(operator) === Tag.Name ? ~right(operator) : formalsOf(operator).length;

export function apply(operator: Node, args: readonly Term[]): Term {
  if (args.length !== arity(operator)) reject("a call has the wrong number of arguments");
  return make(operator, args.length > 0 ? args[0] : NONE, tuple(args.slice(1)));
}

/** The arguments of an application, or the operands of a connective. */
export const operands = (node: Node): Node[] => itemsOf(right(node), itemsOf(left(node)));

/** The nodes with this tag under the roots, each once, in order of first occurrence. */
function find(tag: Tag.Variable | Tag.Name, roots: readonly Node[]): Node[] {
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (!isNew(seen, node) || head(node) < Tag.Lambda) return;
    if (tag === Tag.Name && isApplication(node)) visit(head(node));
    visit(left(node));
    visit(right(node));
  };
  roots.forEach(visit);
  return [...seen].filter((node) => head(node) === tag);
}

/** The free variables. */
export const variablesIn = (root: Node): Term[] => find(Tag.Variable, [root]);
/** The functions that are called, in lambda bodies too. */
export const functionsIn = (roots: readonly Node[]): Name[] => find(Tag.Name, roots);

export const [IF, IMPLIES] = [nameOf(acl2("IF"), 3), nameOf(acl2("IMPLIES"), 2)];
const [O_P, O_LESS] = [nameOf(acl2("O-P"), 1), nameOf(acl2("O<"), 2)];

export const isNil = (term: Term): Formula => equals(term, constant(NIL));
/** What it means to assert a term. */
export const holds = (term: Term): Formula => not(isNil(term));
export const isOrdinal = (m: Term): Formula => equals(apply(O_P, [m]), constant(T));
export const isBelow = (a: Term, b: Term): Formula => equals(apply(O_LESS, [a, b]), constant(T));

export const CONNECTIVES = ["PEQUAL*", "PNOT*", "POR*"].map(acl2);
export const LAMBDA = acl2("LAMBDA");

/** Nodes in nested arrays and records, both of which are shown as lists. */
export type Data = Node | readonly Data[] | { readonly [field: string]: Data };

/** Shows nodes as Lisp values. One viewer gives one value for one node, so sharing is kept. */
export function viewer(): (data: Data) => Value {
  const shown = new Map<Node, Value>();
  const show = (x: Data): Value =>
    typeof x === "number" ? entry(shown, x, () => showNode(x)) : list(Object.values(x).map(show));
  const showNode = (node: Node, h = head(node)): Value => {
    if (h <= Tag.Pair) return list([QUOTE, valueOf(node) as Value]);
    if (h === Tag.Variable || h === Tag.Name) return symbolOf(node);
    if (h === Tag.Lambda) return list([LAMBDA], show([formalsOf(node), right(node)]));
    return list([isFormula(node) ? CONNECTIVES[h - Tag.Equal] : show(h)], show(operands(node)));
  };
  return show;
}

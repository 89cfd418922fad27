// Lays out a small acyclic graph in columns, with every edge running from left to right.

export const NODE_HEIGHT = 24;
const ROW = 32;
const GAP = 36;
const MARGIN = 6;
const SWEEPS = 4;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Layout {
  readonly boxes: ReadonlyMap<number, Box>;
  /** An edge passes each column between its ends through a gap of its own. */
  readonly edges: readonly { from: number; to: number; through: readonly Box[] }[];
  readonly width: number;
  readonly height: number;
}

interface Slot {
  readonly node?: number;
  readonly neighbours: Slot[];
  middle: number;
  box?: Box;
}

/** Each edge must lead to a smaller number. One that others imply is left out. */
export function layOut(
  given: readonly number[],
  next: (node: number) => readonly number[],
  widthOf: (node: number) => number,
): Layout {
  const nodes = [...given].sort((a, b) => b - a);
  const targets = reduced(nodes, next);
  const columnOf = new Map(nodes.map((node) => [node, 0]));
  const column = (node: number): number => columnOf.get(node) as number;
  for (const [from, some] of [...targets].reverse()) {
    for (const to of some) columnOf.set(to, Math.max(column(to), column(from) + 1));
  }
  const columns: Slot[][] = [];
  const addSlot = (at: number, node?: number): Slot => {
    const slot = { node, neighbours: [], middle: 0 };
    (columns[at] ??= []).push(slot);
    return slot;
  };
  const slots = new Map([...nodes].reverse().map((node) => [node, addSlot(column(node), node)]));
  const routes = [...targets].flatMap(([from, some]) =>
    some.map((to) => {
      const length = column(to) - column(from) - 1;
      const between = Array.from({ length }, (_, i) => addSlot(column(from) + 1 + i));
      const route = [slots.get(from) as Slot, ...between, slots.get(to) as Slot];
      route.slice(1).forEach((slot, i) => {
        slot.neighbours.push(route[i]);
        route[i].neighbours.push(slot);
      });
      return { from, to, route };
    }),
  );
  const height = order(columns) + 2 * MARGIN;
  let x = MARGIN;
  for (const some of columns) {
    const width = Math.max(...some.map(({ node }) => (node === undefined ? 0 : widthOf(node))));
    for (const slot of some) slot.box = { x, y: height / 2 + slot.middle, width };
    x += width + GAP;
  }
  return {
    boxes: new Map([...slots].map(([node, { box }]) => [node, box as Box])),
    edges: routes.map(({ route, ...ends }) => ({
      ...ends,
      through: route.map(({ box }) => box as Box),
    })),
    width: x - GAP + MARGIN,
    height,
  };
}

/** The transitive reduction, from the smallest node up. */
function reduced(
  descending: readonly number[],
  next: (node: number) => readonly number[],
): Map<number, number[]> {
  const below = new Map<number, Set<number>>();
  const targets = new Map<number, number[]>();
  for (const node of [...descending].reverse()) {
    const direct = next(node).filter((other) => below.has(other));
    const implied = new Set(direct.flatMap((other) => [...(below.get(other) as Set<number>)]));
    targets.set(
      node,
      direct.filter((other) => !implied.has(other)),
    );
    below.set(node, new Set([...direct, ...implied]));
  }
  return targets;
}

/** Sorts each column by where its neighbours lie, for few crossings. Gives the greatest height. */
function order(columns: readonly Slot[][]): number {
  const room = ({ node }: Slot): number => (node === undefined ? ROW / 4 : ROW);
  const stack = (column: readonly Slot[]): number => {
    const height = column.reduce((sum, slot) => sum + room(slot), 0);
    let top = -height / 2;
    for (const slot of column) [slot.middle, top] = [top + room(slot) / 2, top + room(slot)];
    return height;
  };
  const pull = ({ neighbours, middle }: Slot): number =>
    neighbours.length === 0
      ? middle
      : neighbours.reduce((sum, other) => sum + other.middle, 0) / neighbours.length;
  const height = Math.max(...columns.map(stack));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of sweep % 2 ? [...columns].reverse() : columns) {
      stack(column.sort((a, b) => pull(a) - pull(b)));
    }
  }
  return height;
}

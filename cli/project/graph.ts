// The books of a project and all that they include, as far as their texts tell.

import { dirname } from "node:path";
import { shortPath } from "../../frontend/books/problem.js";
import { BookSearch } from "../../frontend/books/search.js";
import { readSource } from "../../frontend/books/storage/files.js";
import { BookError, type Position } from "../../frontend/syntax/errors.js";
import type { Target } from "./discover.js";
import { sureIncludes } from "./includes.js";

export interface BookNode {
  readonly book: string;
  readonly path: string;
  readonly certificate?: string;
  /** What it is sure to include, each with the place that asks. */
  readonly includes: Map<BookNode, Position>;
  /** What it asked for while being proved. It may do without these, as a portcullis does. */
  readonly requests: Set<BookNode>;
  /** The length of its text, as a guess at its cost. */
  size: number;
  /** If it lies on a cycle: the books from itself round to itself. */
  cycle?: readonly BookNode[];
}

export const needsOf = (node: BookNode): BookNode[] => [...node.includes.keys(), ...node.requests];

export class BookGraph {
  /** By path, each after those that it includes, cycles aside. */
  readonly nodes = new Map<string, BookNode>();
  private readonly targets: ReadonlyMap<string, Target>;
  private readonly search: BookSearch;
  /** The books being read, each included by the one before. */
  private readonly chain: BookNode[] = [];

  constructor(targets: readonly Target[], systemBooks: string | undefined) {
    this.targets = new Map(targets.map((target) => [target.path, target]));
    this.search = new BookSearch(systemBooks ?? process.env.ACL2_SYSTEM_BOOKS);
    for (const { path } of targets) this.add(path);
  }

  add(path: string): BookNode {
    const known = this.nodes.get(path);
    if (known !== undefined) return known;
    const start = this.chain.findIndex((node) => node.path === path);
    if (start >= 0) {
      const ring = this.chain.slice(start);
      ring.forEach((node, i) => (node.cycle ??= [...ring.slice(i), ...ring.slice(0, i + 1)]));
      return ring[0];
    }
    const text = orNothing(() => readSource(path)) ?? "";
    const node: BookNode = {
      ...(this.targets.get(path) ?? { book: shortPath(path), path }),
      includes: new Map(),
      requests: new Set(),
      size: text.length,
    };
    this.chain.push(node);
    for (const { request, position } of sureIncludes(text)) {
      const found = orNothing(() => this.search.book(request, dirname(path)));
      const included = found === undefined ? undefined : this.add(found);
      if (included && !node.includes.has(included)) node.includes.set(included, position);
    }
    this.chain.pop();
    this.nodes.set(path, node);
    return node;
  }

  /** The book, and all that it needs. */
  below(node: BookNode): Set<BookNode> {
    const found = new Set([node]);
    for (const each of found) for (const need of needsOf(each)) found.add(need);
    return found;
  }

  /** For each book, the cost of the longest chain of includers that starts with it. */
  urgencies(): Map<BookNode, number> {
    const urgency = new Map<BookNode, number>();
    for (const node of [...this.nodes.values()].reverse()) {
      const own = (urgency.get(node) ?? 0) + node.size;
      urgency.set(node, own);
      for (const need of node.includes.keys()) {
        urgency.set(need, Math.max(urgency.get(need) ?? 0, own));
      }
    }
    return urgency;
  }
}

/** A missing or unreadable book is reported by the attempt that meets it. */
function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof BookError) return undefined;
    throw error;
  }
}

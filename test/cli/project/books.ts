// Small projects for the tests, and a check of a certificate where it lies.

import { readFileSync } from "node:fs";
import { checkHere } from "../../../kernel/file.js";
import type { Outcome, Workspace } from "../workspace.js";

export const TWO_BOOKS = {
  "src/a/top.lisp": "(defun f (x) (cons x x)) (defthm f-is-a-pair (consp (f x)))",
  "src/b/top.lisp": '(include-book "../a/top") (defthm car-of-f (equal (car (f x)) x))',
};

export function checked(space: Workspace, certificate: string) {
  const path = space.path(certificate);
  const { verdict, theorems } = checkHere({ path, bytes: readFileSync(path) });
  return [verdict, ...theorems.map(({ name }) => name)];
}

export const statuses = ({ json }: Outcome) =>
  Object.fromEntries(json.books.map(({ book, status }: Record<string, string>) => [book, status]));

// Whole books: each is certified and accepted by the kernel, or else refused at its last form.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { names, ROOT, Workspace } from "./workspace.js";

const CASES = join(ROOT, "test/cases");
// GL's tests and benchmark run its books.
const books = readdirSync(CASES, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".lisp") && !name.startsWith("gl/"))
  .sort();
const isRefusal = (book: string) => /(^|\/)refuse\//.test(book);
const textOf = (book: string) => readFileSync(join(CASES, book), "latin1");

test.concurrent.for(books.filter((book) => !isRefusal(book)))(
  "%s is accepted",
  async (book, { expect, onTestFinished }) => {
    const space = new Workspace({}, onTestFinished);
    const { json } = await space.certify(join(CASES, book));
    expect(json.errors).toEqual([]);
    const { verdict, theorems } = (await space.kernel(json.certificate)).json;
    const claimed = [...textOf(book).matchAll(/^\(defthmd? ([^\s()|]+)/gm)];
    expect(verdict).toBe("accepted");
    expect(names(theorems)).toEqual(expect.arrayContaining(claimed.map((x) => x[1].toUpperCase())));
  },
);

test.concurrent.for(books.filter(isRefusal))(
  "%s fails at its last form",
  async (book, { expect, onTestFinished }) => {
    const { status, json } = await new Workspace({}, onTestFinished).certify(join(CASES, book));
    const lines = textOf(book).split("\n");
    expect(status).toBe(1);
    expect(json.errors[0].line).toBe(1 + lines.findLastIndex((line) => line.startsWith("(")));
  },
);

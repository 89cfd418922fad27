// Every link of the manual leads somewhere, and the README lists every page.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../cli/workspace.js";

const pagesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));

const TOPICS = ["TRUST.md", ...pagesIn("docs"), ...pagesIn("conformance")];
const PAGES = ["README.md", ...TOPICS, ...pagesIn("docs/libraries")];

const proseOf = (page: string) =>
  readFileSync(join(ROOT, page), "utf8").replace(/^ *```[^]*?^ *```/gm, "");

/** As GitHub makes them. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function brokenLinks(page: string, prose = proseOf(page)) {
  const links = [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\((?!https?:)([^)\s]+)\)/g)];
  return links
    .map(([, link]) => link)
    .filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path === "" ? page : join(dirname(page), path);
      if (!existsSync(join(ROOT, target))) return true;
      return anchor !== undefined && !anchorsOf(target).includes(anchor);
    });
}

test.for(PAGES)("the links of %s lead to files and headings", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("a link to no file or no heading is found", () => {
  const prose = "[a](gone.md) [b](#gone) [`c`](commands.md#gone) [d](commands.md#the-cache)";
  expect(brokenLinks("docs/repl.md", prose)).toEqual(["gone.md", "#gone", "commands.md#gone"]);
});

test("the README's table has each page once", () => {
  const listed = [...proseOf("README.md").matchAll(/^\| \[.*?\]\((.*?)\)/gm)];
  expect(listed.map(([, page]) => page).sort()).toEqual(TOPICS.toSorted());
});

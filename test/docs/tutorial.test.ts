// Follows the tutorial: makes each edit, runs each command, and compares the output shown.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILD, ROOT, Workspace } from "../cli/workspace.js";

const PROGRAMS = { proofp: "dist/bin/proofp.js", "proofp-check": "dist/kernel/main.js" };
const withoutCounts = (text: string) => text.trim().replace(/[\d,]+ (steps|tests)/g, "N $1");

test("the tutorial shows what its commands print", async () => {
  const page = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
  const space = new Workspace();
  let [forms, commands]: [string[], number] = [[], 0];
  for (const [, prose, language, block] of page.matchAll(/([^]*?)```(\w+)\n([^]*?)\n```/g)) {
    if (language === "lisp") {
      const kept = /Replace the last\s+form with:\s*$/.test(prose) ? forms.slice(0, -1) : forms;
      forms = [...kept, ...block.split("\n\n")];
      space.write("rev.lisp", `${forms.join("\n\n")}\n`);
    }
    for (const run of language === "console" ? block.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = run.split("\n");
      const [program, ...args] = command
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', ""));
      const { stdout, stderr } = await space.node(join(BUILD, PROGRAMS[program]), ...args);
      expect(withoutCounts(stdout + stderr), command).toBe(withoutCounts(shown.join("\n")));
      commands++;
    }
  }
  expect(commands).toBe(page.match(/^\$ /gm).length);
});

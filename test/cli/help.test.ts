import { expect, test } from "vitest";
import { Workspace } from "./workspace.js";

test("every command's help has an example, which uses only that command's flags", async () => {
  const space = new Workspace();
  const helps = new Map<string, string>();
  const pending: string[][] = [[]];
  for (const words of pending) {
    const { status, stdout } = await space.proofp(...words, "--help");
    expect(status).toBe(0);
    helps.set(["proofp", ...words].join(" "), stdout);
    const commands = /^Commands:\n((?: .*\n)+)/m.exec(stdout)?.[1] ?? "";
    for (const [, name] of commands.matchAll(/^ {2}(\w\S*)/gm)) {
      if (name !== "help") pending.push([...words, name]);
    }
  }
  expect([...helps.keys()]).toEqual(expect.arrayContaining(["proofp report", "proofp llvm run"]));
  for (const [command, help] of helps) {
    const lines = /^Examples?:\n((?: .*\n)+)/m.exec(help)?.[1].split("\n") ?? [];
    const examples = lines.filter((line) => line.includes(command));
    expect(examples, command).not.toEqual([]);
    for (const example of examples) {
      const exact = [...helps.keys()].findLast((each) => example.includes(each))!;
      const options = helps.get(exact)!.split(/^Examples?:/m)[0];
      for (const flag of example.match(/ --[a-z-]+/g) ?? []) expect(options).toContain(flag);
    }
  }
});

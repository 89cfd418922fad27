import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { names, Workspace } from "./workspace.js";

const TOUR = readFileSync(join(__dirname, "certificates/tour.proof"), "latin1");
const HEADER = "(proofp-certificate 1)\n";

describe("proofp check", () => {
  test("gives each verdict its exit status", async () => {
    const space = new Workspace({
      "good.proof": TOUR,
      "bad.proof": `${HEADER}(theorem no (pequal* x y) (axiom (pequal* x y)))`,
      "assumed.proof": `${HEADER}(assume maybe (pequal* x y))`,
    });
    const outcomes = await Promise.all([
      space.proofp("check", "good.proof", "--json"),
      space.proofp("check", "bad.proof", "--json"),
      space.proofp("check", "good.proof", "--json", "--limit", "nodes=10"),
      space.proofp("check", "assumed.proof", "--json"),
    ]);
    expect(outcomes.map(({ status, json }) => [status, json.verdict])).toEqual([
      [0, "accepted"],
      [1, "rejected"],
      [2, "declined"],
      [3, "conditional"],
    ]);
    expect(outcomes[1].json.error).toMatchObject({ event: "NO", rule: "axiom" });
    expect(outcomes[3].json.assumed).toEqual([{ name: "MAYBE", statement: "(PEQUAL* X Y)" }]);
  });

  test("takes a missing file or an unknown limit for wrong usage", async () => {
    const space = new Workspace({ "good.proof": TOUR });
    for (const args of [
      ["none.proof"],
      ["good.proof", "--expect", "none"],
      ["good.proof", "--limit", "x=1"],
    ]) {
      expect(await space.proofp("check", ...args, "--json")).toMatchObject({
        status: 64,
        stdout: "",
      });
    }
  });
});

describe("proofp export", () => {
  test("goes through every format with the same theorems", async () => {
    const space = new Workspace({ "a.proof": TOUR });
    const { theorems } = (await space.proofp("check", "a.proof", "--json")).json;
    expect(names(theorems)).toContain("TOUR::CITED");
    expect(names(theorems)).not.toContain("IMPORTED");
    const chain = ["a.proof", "b.json", "out/c.pcert", "d.proof"];
    for (const [index, file] of chain.slice(1).entries()) {
      expect((await space.proofp("export", chain[index], "--out", file)).status).toBe(0);
      expect((await space.proofp("check", file, "--json")).json.theorems).toEqual(theorems);
    }
    expect((await space.kernel("out/c.pcert")).json.theorems).toEqual(theorems);
  });

  test("writes nothing for a certificate that is rejected", async () => {
    const space = new Workspace({ "bad.proof": `${HEADER}(define f (x) y)` });
    expect(await space.proofp("export", "bad.proof")).toMatchObject({ status: 1, stdout: "" });
  });
});

describe("proofp audit", () => {
  test("shows just what a theorem rests on", async () => {
    const space = new Workspace({ "a.proof": TOUR });
    const { json } = await space.proofp("audit", "a.proof", "picked", "--json");
    expect(names(json.theorems)).toEqual(["PICKED"]);
    expect(names(json.definitions)).toEqual(["LEVEL", "SAME", "PICK"]);
    expect(json.builtIn).toEqual(["CONS", "EQUAL", "IMPLIES"]);
    expect((await space.proofp("audit", "a.proof", "absent")).stderr).toMatch(/no theorem absent/);
  });

  test("writes claims that hold of the certificate, and of no changed one", async () => {
    const space = new Workspace({
      "a.proof": TOUR,
      "changed.proof": TOUR.replace("(level (x) (cons x '0)", "(level (x) (cons x '1)"),
    });
    await space.proofp("audit", "a.proof", "--claims", "claims");
    expect((await space.proofp("check", "a.proof", "--expect", "claims")).status).toBe(0);
    expect((await space.proofp("check", "changed.proof")).status).toBe(0);
    expect((await space.proofp("check", "changed.proof", "--expect", "claims")).status).toBe(1);
  });
});

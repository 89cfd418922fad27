import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../../cli/report/client/layout.js";
import { gather } from "../../../cli/report/gather.js";
import { Workspace } from "../workspace.js";

const TOUR = readFileSync(join(__dirname, "../certificates/tour.proof"));
const HEADER = "(proofp-certificate 1)\n";
const itemsOf = async (text: string | Buffer) =>
  (await gather("a.proof", { bytes: Buffer.from(text) })).items;

test("the page and the exit give the kernel's verdict, and a refused certificate shows no theorem", async () => {
  const space = new Workspace({
    "good.proof": TOUR,
    "bad.proof": `${TOUR}(theorem no (pequal* x y) (axiom (pequal* x y)))`,
    "other.claims": "(proofp-claims 1) (theorem beta (pequal* x y))",
  });
  const cases = [
    [0, "Accepted", "good.proof"],
    [1, "Rejected", "bad.proof"],
    [1, "Rejected", "good.proof", "--expect", "other.claims"],
    [2, "Declined", "good.proof", "--limit", "nodes=10"],
  ] as const;
  for (const [exit, verdict, ...args] of cases) {
    const { status, json } = await space.proofp("report", ...args, "--json");
    expect([status, json.verdict]).toEqual([exit, verdict.toLowerCase()]);
    expect(json.page).toBe(args[0].replace(".proof", ".html"));
    const page = String(space.read(json.page));
    expect(page).toContain(`<span id="verdict">${verdict}</span>`);
    expect(page).toContain(createHash("sha256").update(space.read(args[0])).digest("hex"));
    expect(page.includes("does not prove what the claims file says")).toBe(args[1] === "--expect");
    expect(page.includes("CONGRUENCE")).toBe(exit === 0);
  }
  expect((await space.proofp("report", "good.proof", "--out", "./good.proof")).status).toBe(64);
  expect(space.read("good.proof")).toEqual(TOUR);
});

test("the events account for every step, and know what they mention and cite", async () => {
  const { items, steps, packages } = await gather("tour.proof", { bytes: TOUR });
  const named = (name: string) => items.find(({ names }) => names.includes(name))!;
  const names = (indices: readonly number[]) => indices.map((index) => items[index].names[0]);
  expect(items.reduce((sum, item) => sum + item.steps, 0)).toBe(steps);
  expect(named("TOUR::CITED")).toMatchObject({ role: "claim", steps: 2 });
  expect(names(named("TOUR::CITED").mentions)).toEqual(["TWICE"]);
  expect(names(named("#:INSTANCE").cites)).toEqual(["SAME"]);
  expect(named("TWICE")).toMatchObject({ role: "meaning", import: 0, builtIn: ["CONS"] });
  expect(named("IMPORTED").role).toBe("support");
  expect(named("PICK").readable).toBe("(DEFCHOOSE PICK (Y) (X) (EQUAL (SAME Y) (LEVEL X)))");
  expect(packages.map(({ name }) => name)).toEqual(["TOUR"]);
});

test.each([
  ["(if x (if y z 'nil) 'nil)", "(AND X Y Z)"],
  ["(if x x (if y y z))", "(OR X Y Z)"],
  ["(if x 't y)", "(IF X T Y)"],
  ["(if x '1 (if y ':k 'z))", "(COND (X 1) (Y :K) (T 'Z))"],
  ["(not (< x (binary-+ '1 (binary-+ y (unary-- z)))))", "(<= (+ 1 Y (- Z)) X)"],
  ["(cons x (cons '(list y) 'nil))", "(LIST X '(LIST Y))"],
  ["((lambda (x y z) (cons x z)) y x z)", "(LET ((X Y) (Y X)) (CONS X Z))"],
])("%s reads as %s", async (term, readable) => {
  const [item] = await itemsOf(`${HEADER}(define f (x y z) ${term})`);
  expect(item.readable).toBe(`(DEFUN F (X Y Z) ${readable})`);
});

test("no abbreviation hides a function that the certificate defines in its own way", async () => {
  const items = await itemsOf(`${HEADER}
    (define or (x y) 't) (define synp (x y z) 't) (define binary-append (x y) 't)
    (assume a (pnot* (pequal* (or x (if y y x)) 'nil)))
    (assume b (pnot* (pequal* (synp 'nil '(< 1 0) (binary-append x x)) 'nil)))`);
  expect(items[3].readable).toBe("(ASSUME A (PNOT* (PEQUAL* (OR X (IF Y Y X)) 'NIL)))");
  expect(items[4].readable).toBe("(DEFAXIOM B (SYNP NIL '(< 1 0) (BINARY-APPEND X X)))");
});

test("a term that doubles at each level is not printed, and hides nothing else", async () => {
  let term = "x";
  for (let i = 1; i <= 60; i++) term = `(cons #${i}=${term} #${i}#)`;
  const items = await itemsOf(`${HEADER}(define huge (x) ${term}) (assume a (pequal* (huge x) x))`);
  expect(items.map(({ readable }) => readable)).toEqual([
    undefined,
    "(DEFAXIOM A (PEQUAL* (HUGE X) X))",
  ]);
});

test("a layout has no overlap, runs from left to right, and keeps every dependency", () => {
  const pairs = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 30 });
  const property = fc.property(pairs, (given) => {
    const next = (node: number) => [
      ...new Set(given.filter(([a, b]) => a === node && b < a).map(([, b]) => b)),
    ];
    const nodes = [...Array(12).keys()];
    const { boxes, edges, height } = layOut(nodes, next, (node) => 20 + node);
    const reaches = (from: number, to: number): boolean =>
      from === to || edges.some((edge) => edge.from === from && reaches(edge.to, to));
    expect(nodes.every((node) => next(node).every((to) => reaches(node, to)))).toBe(true);
    expect(
      edges.every(
        ({ from, to }) => next(from).includes(to) && boxes.get(from)!.x < boxes.get(to)!.x,
      ),
    ).toBe(true);
    const all = [...boxes.values()];
    expect(all.every((a) => a.y > 12 && a.y < height - 12)).toBe(true);
    expect(
      all.some((a) => all.some((b) => a !== b && a.x === b.x && Math.abs(a.y - b.y) < 24)),
    ).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Workspace } from "../../cli/workspace.js";
import { dialogue, LISTS } from "./dialogue.js";

const messages = (problems: { message: string }[] = []) => problems.map(({ message }) => message);

test("every command replays without the prover's help, and the kernel accepts the result", async () => {
  const book = readFileSync(join(__dirname, "instructions.lisp"), "utf8");
  const thm = "(thm (equal (twice (flip a)) (app (flip a) (flip a))) :instructions (1 :x :top :s))";
  const workspace = new Workspace({ "book.lisp": book + thm });
  const { json } = await workspace.certify("book.lisp");
  expect(messages(json.errors)).toEqual([]);
  expect(messages(json.warnings)).toEqual([]);
  expect((await workspace.kernel(json.certificate)).status).toBe(0);
});

test("the prover takes over from instructions that go astray, or the failing one is reported", async () => {
  const workspace = new Workspace({
    "book.lisp": `${LISTS}
      (defthm from-there (equal (app (app a b) c) (app a (app b c))) :instructions (:induct :unheard-of))
      (defthm afresh (implies (true-listp a) (equal (app a nil) a)) :instructions (:promote :drop))
      (thm (equal (len (app a b)) (+ (len a) (len b))) :hints (("Goal" :instructions ((:dive 9)))))
      (defthm hopeless (implies (p a) (p (f a))) :rule-classes nil
        :instructions (:promote (:then (:casesplit (f a)) (:dive 2))))
      (defthm circular (p a) :rule-classes nil :instructions ((:claim (p a) 0) :s))
      (defthm captured (equal (f a) a) :rule-classes nil :instructions ((:generalize ((f a) a)) :s))
      (defthm ungoverned (if (p a) (p a) (p a)) :instructions ((:dive 3) (:= t) :top :s))`,
  });
  const { json } = await workspace.certify("book.lisp", "--keep-going");
  expect(messages(json.errors)).toEqual([
    expect.stringMatching(
      /instruction 2, .* failed at \(:DIVE 2\): .* has no argument 2[^]*\(P A\)/,
    ),
    expect.stringMatching(/leave 1 goal open[^]*\(MAIN \. 1\)/),
    expect.stringContaining("the variable A is in use"),
    expect.stringContaining("instruction 2, (:= T), failed"),
  ]);
  expect(messages(json.warnings)).toEqual([
    expect.stringMatching(/finished the proof from there: instruction 2, :UNHEARD-OF/),
    expect.stringContaining("found a proof without them"),
    expect.stringContaining("goes on without the :INSTRUCTIONS hint"),
  ]);
});

test("whatever commands lead to no goal, the kernel accepts", () => {
  const claims = [
    "(implies (and (true-listp a) (not (atom b))) (equal (if (p a) (rev (rev a)) a) (if (consp b) a b)))",
    "(implies (if (p a) nil (equal a b)) (or (p b) (and (not (p a)) (equal (app (list a) c) (cons b c)))))",
    "(if (implies (p a) (not (f a))) (implies (f a) (not (p a))) (iff (f a) (not (not (p a)))))",
    "(let ((n (len a))) (implies (< n 1) (cond ((consp a) nil) ((p a) t) (t (atom (rev a))))))",
  ];
  const commands =
    `1;2;3;1;2;dive 1;dive 2;dive 3;up;nx;top;top;s;s-prop;x;x-dumb;expand;r;r 2;=;= t;
    pro;promote t;demote;demote 1;contrapose;contrapose 2;casesplit (not (p a));casesplit nil;
    casesplit (and (f a) (consp a)) t;claim (or (p a) (not (p a))) 0;forwardchain 1;split;bash;
    cg;use double-rev;= a (car (list a)) 0;s :rewrite nil;generalize ((f a) nil);undo`.split(
      /;\s*/,
    );
  const script = fc.array(fc.constantFrom(...commands), { minLength: 6, maxLength: 14 });
  const runs = fc.sample(fc.tuple(fc.constantFrom(...claims), script), {
    seed: 7,
    numRuns: 40,
  });
  const inputs = runs.map(([claim, steps]) =>
    [`:verify ${claim}`, ...steps, "(repeat (do-strict top prove))", "exit"].join("\n"),
  );
  const replies = dialogue(LISTS, inputs);
  for (const [i, reply] of replies.entries()) {
    expect.soft(reply, inputs[i]).not.toMatch(/Internal error|did not replay/);
    expect.soft(reply, inputs[i]).toMatch(/^(Proved\. |Left with)/m);
  }
  expect(replies.filter((reply) => /^Proved\. /m.test(reply)).length).toBeGreaterThan(
    0.8 * runs.length,
  );
});

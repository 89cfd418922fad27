import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { BUILD, names, Workspace } from "../workspace.js";

const PROOFP = join(BUILD, "dist/bin/proofp.js");
const APP = "(defun app (x y)\n  (if (consp x) (cons (car x) (app (cdr x) y)) y))";
const SPIN = "(defun spin (n) (declare (xargs :mode :program)) (spin (+ n 1)))";

const environmentOf = (workspace: Workspace) => ({
  ...process.env,
  PROOFP_CACHE: workspace.path("cache"),
  PROOFP_HISTORY: workspace.path("history"),
  ACL2_SYSTEM_BOOKS: "",
});
const soon = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

class PipedRepl {
  readonly child;
  private readonly status: Promise<number | null>;
  private output = "";
  private count = 0;

  constructor(workspace = new Workspace(), ...args: string[]) {
    const options = { cwd: workspace.folder, env: environmentOf(workspace) };
    this.child = spawn(process.execPath, [PROOFP, "repl", ...args], options);
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (this.output += text));
    }
    this.status = new Promise((resolve) => this.child.on("close", resolve));
    onTestFinished(() => void this.child.kill("SIGKILL"));
  }

  /** What it prints for the input, without times. It is interrupted once it has printed "busy". */
  async say(input: string, interrupts = false) {
    const mark = `"end ${++this.count}"`;
    this.output = "";
    this.child.stdin.write(`${input}\n${mark}\n`);
    if (interrupts) await soon(() => expect(this.output).toContain("busy"));
    if (interrupts) this.child.kill("SIGINT");
    await soon(() => expect(this.output).toContain(`${mark}\n`));
    return this.output
      .replace(mark, "")
      .replace(/ ?\[\d.*\]$/gm, "")
      .trim();
  }

  async end(input = "") {
    this.output = "";
    this.child.stdin.end(input);
    return { status: await this.status, output: this.output };
  }
}

test("proves, evaluates, prints and undoes", async () => {
  const repl = new PipedRepl();
  expect(await repl.say(APP)).toBe("Defined APP (measure (ACL2-COUNT X)).");
  expect(await repl.say("(app '(1) '(2)) (mv 1 \"a\")")).toBe('(1 2)\n(1 "a")');
  expect(await repl.say("(defthm app-nil (implies (true-listp x) (equal (app x nil) x)))")).toBe(
    "Proved APP-NIL.",
  );
  expect(await repl.say("(thm (equal (app nil x) x))")).toBe("Proved.");
  expect(await repl.say(APP)).toContain("there already");
  expect(await repl.say(":pbt 1")).toMatch(
    /^1 {2}\(defun app \(x y\) \(if .*\n {3}2 {2}\(defthm app-nil .*$/,
  );
  expect(await repl.say(":pe app")).toBe(`; function; measure (ACL2-COUNT X)\n${APP}`);
  expect(await repl.say("(pe 'len)")).toMatch(/from .*books.base.\w+\.lisp:\d+\n\(defun len /);
  expect(await repl.say(":pf (:rewrite app-nil)")).toBe(
    "(IMPLIES (TRUE-LISTP X) (EQUAL (APP X NIL) X))",
  );
  expect(await repl.say(":trans (and a\n (+ b 1))")).toBe("(IF A (BINARY-+ B '1) 'NIL)");
  expect(await repl.say(":trans1 (list a b)")).toMatch(/^\(CONS A /);
  expect(await repl.say(":u")).toMatch(/^Undone:\n +2 +\(defthm app-nil/);
  expect(await repl.say(":oops")).toBe("Proved APP-NIL.");
  expect(await repl.say(":ubt app\n(defun app (x) (cons x x))\n(app 1)")).toMatch(
    /Defined APP\.\n\(1 \. 1\)$/,
  );
  expect(await repl.say('(cw "a ~x0" 1) (assign n 2) (+ 1 (@ n))')).toBe("a 1\nNIL\n2\n3");
  expect(await repl.say("(defaxiom ax (equal (car (app x)) x))\n(thm (consp (app x)))")).toBe(
    "Assumed, without proof: AX.\nProved, assuming AX.",
  );

  await repl.say("(defstobj st (n :type integer :initially 0))");
  expect(await repl.say("(update-n 5 st) (defun twice (x) (* 2 x)) (twice (n st))")).toMatch(
    /^<ST>\n.*\n10$/,
  );
  expect(await repl.say(":ubt st\n(defstobj st (n :type integer :initially 0)) (n st)")).toMatch(
    /\n0$/,
  );
  expect(await repl.say(":help")).toMatch(/:ubt EVENT[^]*:monitor/);
  expect(await repl.end(":quit\n(no-such-function)")).toEqual({ status: 0, output: "" });
});

test("explains what fails, goes on, and then exits with 1", async () => {
  const repl = new PipedRepl();
  await repl.say(APP);
  const failure = await repl.say("(defthm bad (equal (app x nil) x))");
  expect(failure).toMatch(/^<input>:4:\d+: BAD: [^]*Counterexample: X = /);
  expect(await repl.say(":pe bad")).toContain("Nothing is named BAD");
  expect(await repl.say(":pee app")).toContain("Did you mean :pe?");
  expect(await repl.say(":ubt 7")).toContain("numbered from 1 to 1");
  expect(await repl.say(":ubt len")).toContain("LEN is built in");
  expect(await repl.say(":pe")).toContain("Usage: :pe NAME");
  expect(await repl.say(")")).toContain("nothing to close");
  expect(await repl.say('(ld "none.lisp")')).toContain("Cannot read");
  expect(await repl.say('(er soft \'top "no ~x0" 1)')).toContain("Error in TOP: no 1");
  expect(await repl.say("(list (thm (equal x x)))")).toContain("is not kept");
  expect(await repl.say('(cw "~s0" (coerce (list (code-char 27)) \'string))')).toBe("\\x1b\nNIL");
  expect(await repl.end("(app 1")).toEqual({
    status: 1,
    output: expect.stringContaining("never closed"),
  });
});

test("starts from a book, loads files, and saves a book that certifies elsewhere", async () => {
  const workspace = new Workspace({
    "src/cert.acl2": '(defpkg "P" *acl2-exports*)',
    "src/lib.lisp": APP,
    "src/start.lisp":
      '(in-package "P")\n(include-book "lib")\n(acl2::defun f (x) x)\n(oops)\n(defconst *late* 1)',
    "src/more.lsp":
      '(in-package "ACL2")\n(defthm né ; é\n (equal (app nil x) x))\n:pbt :x\n(ld "more.lsp")',
    "taken.lisp": "; precious",
  });
  const repl = new PipedRepl(workspace, "src/start.lisp");
  expect(await repl.say("'(f acl2::app)")).toMatch(
    /src.start\.lisp:4:[^]*is not loaded\.\n\(F ACL2::APP\)$/,
  );
  expect(await repl.say('(ld "src/more.lsp")')).toMatch(
    /^Proved \|Né\|\.\n +4 [^]*more\.lsp loads itself/,
  );
  expect(await repl.say("'f")).toBe("F");
  expect(await repl.say(':save "taken"')).toContain("exists");
  expect(workspace.read("taken.lisp").toString()).toContain("precious");
  expect(await repl.say(':save "out/new.lisp"')).toMatch(/^Saved 4 events/);
  expect(workspace.read("out/new.lisp").toString()).toContain("(defthm né ; é\n");
  const { json } = await workspace.certify("out/new.lisp");
  expect([json.errors, names(json.theorems).length]).toEqual([[], 1]);
  expect(await repl.say("(defconst *typed* 1)\n:verify-guards f")).toContain(
    "guards of F are verified",
  );
  workspace.write("src/more.lsp", "(defconst *new* 2)");
  expect(await repl.say(":reload\n:oops\n(+ *new* *typed*)\n:pe né")).toMatch(
    /\n3\n.*Nothing is named/,
  );
  expect(await repl.say(":ubt 1\n'(f app)")).toMatch(/\(F APP\)$/);
});

test("an interruption keeps the world, even if the worker has to be killed", async () => {
  const repl = new PipedRepl();
  await repl.say(`${APP}\n${SPIN}\n(defstobj st n)\n(update-n 7 st)`);
  const kept = "busy\nInterrupted. The world keeps its 3 events.";
  expect(await repl.say('(prog2$ (cw "busy") (spin 0))', true)).toBe(kept);
  expect(
    await repl.say('(progn (defun g (x) x) (defconst *c* (prog2$ (cw "busy") (spin 0))))', true),
  ).toBe(kept);
  expect(await repl.say("(n st) (defun g (x y) (app x y))")).toBe("7\nDefined G.");

  // Each call is long, and they are too few to look for an interruption.
  await repl.say(`(defun grind (n x) (declare (xargs :mode :program))
                    (if (zp n) 0 (grind (- n 1) (mod (* x x) (+ 1 (expt 3 4000000))))))`);
  const forced = await repl.say('(prog2$ (cw "busy") (grind 4000 (expt 7 2000000)))', true);
  expect(forced).toMatch(/by force\.\nRunning 5 events again.*\nThe world keeps its 5 events\.$/);
  expect(await repl.say("(g '(1) 2)")).toBe("(1 . 2)");

  // Output without end stops when its reader leaves.
  await repl.say(
    '(defun again (n) (declare (xargs :mode :program)) (prog2$ (cw "x~%") (again n)))',
  );
  repl.child.stdout.destroy();
  expect((await repl.end("(again 0)")).status).toBe(1);
});

test("the proof tools watch an event, and the goal manager has its own commands", async () => {
  const repl = new PipedRepl();
  await repl.say(
    `${APP}\n(defthm app-nil (implies (true-listp x) (equal (app x nil) x)))\n:monitor app-nil`,
  );
  expect(await repl.say('(thm (equal (app x nil) x) :hints (("Goal" :do-not-induct t)))')).toMatch(
    /:REWRITE APP-NIL[^]*\(TRUE-LISTP X\)/,
  );
  const { output } = await repl.end(
    ":verify (equal (app (app a b) c) (app a (app b c)))\ninduct\n:pf app-nil\nprove\n(prove)\nexit assoc-app\n:pc :x\n",
  );
  expect(output).toMatch(/\(IMPLIES \(TRUE-LISTP X\)[^]*Proved ASSOC-APP\..*\n\(defthm assoc-app/);
});

test.skipIf(spawnSync("tmux", ["-V"]).error)(
  "in a terminal: editing, completion, Ctrl-C and history",
  async () => {
    const workspace = new Workspace({ "lists.lisp": APP });
    const options = {
      cwd: workspace.folder,
      env: environmentOf(workspace),
      encoding: "utf8",
    } as const;
    const tmux = (...args: string[]) =>
      spawnSync("tmux", ["-S", workspace.path("tmux"), "-f", "/dev/null", ...args], options).stdout;
    onTestFinished(() => void tmux("kill-server"));
    const shows = (text: string) =>
      soon(() => expect(tmux("capture-pane", "-p").trimEnd().slice(-text.length)).toBe(text));
    const type = async (keys: string[], text: string) => (tmux("send-keys", ...keys), shows(text));
    const twice = '"$0" "$1" repl; echo "exit $?"; "$0" "$1" repl';
    tmux("new-session", "-d", "-x", "100", "-y", "60", "sh", "-c", twice, process.execPath, PROOFP);
    await shows("ACL2>");

    await type(["(include-b", "Tab"], "(include-book");
    await type([' "li', "Tab"], '"lists');
    await type(['")', "Enter"], "1 new name.\nACL2>");
    await type([":trans1", "C-c"], ":trans1^C\nACL2>");
    await type(["(app '(1) ; first", "Enter", "'(2))", "Enter"], "  ... '(2))\n(1 2)\nACL2>");
    // What is pasted waits for its turn, and a tab in it is no key.
    tmux("set-buffer", `${SPIN}\n(len\t'(a))\n(spin 0)\n(dropped)\n`);
    tmux("paste-buffer");
    await shows("(Ctrl-C stops)");
    expect(tmux("capture-pane", "-p")).toMatch(/Defined SPIN.*\nACL2> \(len\s+'\(a\)\)\n1\n/);
    await type(["C-c"], "(spin 0)\nInterrupted. The world keeps its 2 events.\nACL2>");
    await type(["C-d"], "exit 0\nProofp. :help lists the commands, and Ctrl-D leaves.\nACL2>");
    await type(["Up", "Up", "Up", "Up"], "ACL2> (app '(1) '(2))");
  },
);

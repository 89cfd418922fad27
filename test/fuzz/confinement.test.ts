// A book reads only the books that it includes, writes nothing, and runs no code of the host's.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Workspace } from "../cli/workspace.js";

const SECRET = "XYZZY-4711";

const inEvent = (form: string) => `(make-event (er-progn ${form} (value '(value-triple 1))))`;
const FORBIDDEN = [
  `(make-event (mv-let (c state) (open-output-channel "made" :character state)
     (declare (ignore c)) (value '(value-triple 1))))`,
  `(make-event (mv-let (c state) (open-input-channel "secret.txt" :object state)
     (mv-let (eof x state) (read-object c state) (declare (ignore eof)) (value (list 'defconst '*s* (list 'quote x))))))`,
  `(defconst *a* (read-file-into-string "secret.txt"))`,
  inEvent(`(read-file "secret.txt" state)`),
  inEvent(`(getenv$ "HOME" state)`),
  `(value-triple (setenv$ "A" "B"))`,
  `(value-triple (sys-call "touch" '("made")))`,
  inEvent(`(sys-call+ "touch" '("made") state)`),
  inEvent(`(ld "secret.txt")`),
  `(defttag :mine)`,
  `(progn! (set-raw-mode t) (with-open-file (s "made" :direction :output)))`,
  `(certify-book "made")`,
  `(include-book "secret.txt")`,
  `(include-book "pipe")`,
  `(include-book "device")`,
  `(include-book "folder")`,
  `(ld "secret.txt")`,
  `(ld "pipe.lisp")`,
  `(ld "device.lisp")`,
];

function workspace(book: string) {
  const files = { "book.lisp": book, "secret.txt": `${SECRET} (${SECRET})`, "folder.lisp/x": "" };
  const ws = new Workspace(files);
  execFileSync("mkfifo", [ws.path("pipe.lisp")]);
  symlinkSync("/dev/zero", ws.path("device.lisp"));
  return ws;
}

test("every way to a file or a command fails, and shows nothing of the file", async () => {
  const ws = workspace(FORBIDDEN.map((form) => form.replace(/\s+/g, " ")).join("\n"));
  const before = readdirSync(ws.folder);
  const { status, stdout, stderr, json } = await ws.certify("book.lisp", "--keep-going");
  expect(status).toBe(1);
  expect(stdout + stderr).not.toContain(SECRET);
  const lines = json.errors.map(({ line }: { line: number }) => line);
  expect(lines).toEqual(FORBIDDEN.map((_, i) => i + 2));
  const after = readdirSync(ws.folder).filter((name) => name !== "out" && name !== "cache");
  expect(after).toEqual(before);
});

test("#. evaluates nothing but a constant's name", async () => {
  const ws = workspace(`(defconst *a* '#.(sys-call "touch" '("made")))`);
  const { status, json } = await ws.certify("book.lisp");
  expect(status).toBe(1);
  expect(json.errors[0].message).toContain("#.");
  expect(existsSync(ws.path("made"))).toBe(false);
});

test("names and strings that look like JavaScript stay data in every generator of code", async () => {
  const code = "process.exit(42)";
  const [f, x, field, run] = [`a(){};${code};//`, `x=${code}`, `f;${code}`, `*/${code}/*`].map(
    (name) => `|${name}|`,
  );
  const text = `"\\"+${code}+\\"'+${code}+'\`\${${code}}\`\n${code}"`;
  const ws = workspace(`
    (defun ${f} (${x}) (declare (xargs :guard (natp ${x}))) (if (zp ${x}) ${text} (${f} (1- ${x}))))
    (defthm runs (equal (${f} 5000) ${text}) :rule-classes nil)
    (defstobj |__proto__| (${field} :initially ${text}))
    (defun ${run} ()
      (declare (xargs :guard t))
      (with-local-stobj |__proto__|
        (mv-let (r |__proto__|) (mv (cons (${field} |__proto__|) (${f} 3)) |__proto__|) r)))
    (assert-event (equal (${run}) (cons ${text} ${text})))`);
  const certified = await ws.certify("book.lisp");
  expect(certified.json.errors).toEqual([]);
  expect(certified.status).toBe(0);
  const ran = await ws.proofp(
    "eval",
    `(equal (${run}) (cons ${text} ${text}))`,
    "--book",
    "book.lisp",
  );
  expect(ran).toMatchObject({ status: 0, stdout: "T\n" });
});

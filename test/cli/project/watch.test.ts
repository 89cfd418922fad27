import { spawn, spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BUILD, Workspace } from "../workspace.js";
import { checked, TWO_BOOKS } from "./books.js";

const PROOFP = join(BUILD, "dist/bin/proofp.js");
const [A] = Object.keys(TWO_BOOKS);
const PATIENCE = { timeout: 60_000, interval: 50 };

test("--watch follows edits, portcullises and new books, and drops a proof that is out of date", async () => {
  const space = new Workspace({ ...TWO_BOOKS, "src/bad.lisp": "(defthm wrong (equal x y))" });
  const env = { ...process.env, PROOFP_CACHE: space.path("cache") };
  const args = [PROOFP, "certify", "src", "--watch", "--verbose", "-j", "1"];
  const child = spawn(process.execPath, args, { cwd: space.folder, env });
  const ended = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(async () => void (child.kill(), await ended));
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const after = async (edit: () => void, awaited = "Watching for changes") => {
    log = "";
    edit();
    await expect.poll(() => log, PATIENCE).toContain(awaited);
    return log;
  };
  expect(await after(() => {})).toContain("certified src/b/top.lisp");

  const broken = await after(() => space.write(A, "(defun f (x) (g x))"));
  expect(broken).toContain("blocked   src/b/top.lisp");
  expect(broken).toContain("failed    src/bad.lisp");
  expect(broken).not.toContain("DEFTHM WRONG");
  expect(existsSync(space.path(".proofp/src/b/top.pcert"))).toBe(false);

  await after(() => space.write("src/a/cert.acl2", "(defun g (x) (list x))"));
  expect(checked(space, ".proofp/src/b/top.pcert")).toEqual(["accepted", "CAR-OF-F"]);

  const endless =
    "(defun spin (x) (declare (xargs :mode :program)) (spin x)) (make-event (spin 0))";
  await after(() => space.write("src/new.lisp", endless), "DEFUN SPIN");
  expect(await after(() => space.write("src/new.lisp", "(defun h (x) x)"))).toContain(
    "certified src/new.lisp",
  );
  expect(await after(() => rmSync(space.path("src/bad.lisp")))).not.toContain("failed");
});

const hasTmux = spawnSync("tmux", ["-V"]).status === 0;

test.runIf(hasTmux || process.env.CI)(
  "a terminal gets a bar that leaves no trace, and NO_COLOR is honoured",
  async () => {
    const space = new Workspace(TWO_BOOKS);
    const tmux = (...args: string[]) =>
      spawnSync("tmux", ["-u", "-S", space.path("tmux"), "-f", "/dev/null", ...args], {
        cwd: space.folder,
        encoding: "utf8",
      }).stdout;
    space.write(
      "run.sh",
      `export PROOFP_CACHE=cache; unset NO_COLOR; read _
     "$1" "$2" certify src -j 1; echo without; rm -r .proofp
     NO_COLOR=1 "$1" "$2" certify src -j 1; echo done; read _`,
    );
    tmux("new-session", "-d", "-x", "70", "-y", "20", "sh", "run.sh", process.execPath, PROOFP);
    onTestFinished(() => void tmux("kill-server"));
    tmux("pipe-pane", `cat > '${space.path("raw")}'`);
    tmux("send-keys", "Enter");
    await expect.poll(() => tmux("capture-pane", "-p"), PATIENCE).toContain("done");
    expect(String(space.read("raw"))).toMatch(/░+ 0\/2 +\d+ s +src\/a\/top\.lisp/);
    const [coloured, plain] = tmux("capture-pane", "-p", "-e").split("without");
    expect(coloured).toContain("\x1b[32mcertified");
    expect(plain).not.toContain("\x1b");
    expect(coloured + plain).not.toMatch(/[█░]/);
    expect(plain).toMatch(
      /^certified src\/a\/top\.lisp .*\ncertified src\/b.*\nCertified 2 books in /m,
    );
  },
);

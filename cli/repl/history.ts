// What was typed in earlier sessions. Entries are appended, so that sessions can share the file.

import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { isFile, reasonOf, writeAtomically } from "../../frontend/books/storage/files.js";
import { condensed } from "../../frontend/interactive/sketch.js";
import { harmless, printError } from "../terminal.js";

export const HISTORY_SIZE = 1000;

/** Empty for none. */
function historyFile(): string {
  const { PROOFP_HISTORY, XDG_STATE_HOME } = process.env;
  return (
    PROOFP_HISTORY ??
    join(XDG_STATE_HOME || join(homedir(), ".local", "state"), "proofp", "history")
  );
}

export class History {
  /** Newest first. */
  entries: string[] = [];
  private file = historyFile();

  constructor() {
    this.onFile((file) => {
      const lines = isFile(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
      const kept = lines.slice(-HISTORY_SIZE);
      this.entries = kept.toReversed();
      if (lines.length > 2 * HISTORY_SIZE) writeAtomically(file, `${kept.join("\n")}\n`);
    });
  }

  /** An input of several lines comes back as one, unless a string in it has a line break. */
  add(input: string): void {
    const entry = input.trim().includes("\n") ? condensed(input) : input.trim();
    if (entry === "" || entry.includes("\n") || entry === this.entries[0]) return;
    this.entries.unshift(entry);
    this.onFile((file) => {
      mkdirSync(dirname(file), { recursive: true });
      appendFileSync(file, `${entry}\n`, { mode: 0o600 });
    });
  }

  private onFile(work: (file: string) => void): void {
    try {
      if (this.file !== "") work(this.file);
    } catch (error) {
      printError(harmless(`The history is not kept in ${this.file}: ${reasonOf(error)}.`));
      this.file = "";
    }
  }
}

// A REPL's session, as its worker offers it.

import type { Progress } from "../../frontend/books/library.js";
import type { Problem } from "../../frontend/books/problem.js";
import type { Recorded } from "../../frontend/interactive/journal.js";
import { Listener, type ListenerOptions } from "../../frontend/interactive/listener.js";
import { namesStarting } from "../../frontend/interactive/names.js";
import { createTools } from "../../frontend/tools/index.js";

export type ReplNotice =
  | { readonly text: string }
  | { readonly problem: Problem; readonly severity: "error" | "warning" }
  | { readonly progress: Progress }
  | { readonly kept: number; readonly added?: Recorded };

export interface ReplState {
  readonly prompt: string;
  readonly packageName: string;
  /** Whether a mode has the input. */
  readonly isNested: boolean;
  readonly hasQuit: boolean;
  /** For completion: the keyword commands, or those of the mode. */
  readonly commands: readonly string[];
}

/** Those that give a boolean give false if something failed. */
export interface ReplMethods {
  start(): boolean;
  input(text: string, line: number, width: number): boolean;
  restore(forms: readonly Recorded[], packageName: string): boolean;
  leaveMode(): void;
  state(): ReplState;
  names(word: string): string[];
}

export function replService(
  options: ListenerOptions,
  notify: (notice: ReplNotice) => void,
): ReplMethods {
  const listener = new Listener(
    options,
    {
      write: (text) => notify({ text }),
      problem: (problem, severity) => notify({ problem, severity }),
      onProgress: (progress) => void (progress.done ?? notify({ progress })),
      journal: (kept, added) => notify({ kept, added }),
    },
    createTools,
  );
  const { env, commands } = listener;
  return {
    start: () => listener.start(),
    input: (text, line, width) => {
      listener.width = width;
      return listener.input(text, line);
    },
    restore: (forms, packageName) => {
      try {
        return listener.replay(forms, true);
      } finally {
        listener.setPackage(packageName);
      }
    },
    leaveMode: () => (listener.mode = undefined),
    state: () => ({
      prompt: listener.prompt,
      packageName: env.currentPackage,
      isNested: listener.mode !== undefined,
      hasQuit: listener.hasQuit,
      commands: listener.mode?.words ?? [...commands.keys()],
    }),
    names: (word) => namesStarting(env, env.currentPackage, word).map(({ label }) => label),
  };
}

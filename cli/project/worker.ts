// A worker of the pool. It lives for many books, so the base is read once and the code stays hot.

import { parentPort } from "node:worker_threads";
import type { Progress } from "../../frontend/books/library.js";
import { BookError } from "../../frontend/syntax/errors.js";
import { Declined } from "../../kernel/limits.js";
import { bookReport, type Finished, type Task, type Waiting } from "./protocol.js";
import { TaskRun } from "./task.js";

export function certify(task: Task): Finished | Waiting {
  const onProgress = (progress: Progress): void => {
    if (task.wantsProgress && progress.done) parentPort?.postMessage({ progress });
  };
  try {
    return new TaskRun(task, onProgress).run();
  } catch (error) {
    if (!(error instanceof BookError || error instanceof Declined)) throw error;
    const errors = [{ file: task.path, line: 1, column: 1, event: null, message: error.message }];
    return { report: bookReport(task.book, "failed", { errors }), files: [task.path] };
  }
}

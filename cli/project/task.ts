// Brings one book up to date, in a worker, with as little work as is safe.

import { dirname, resolve } from "node:path";
import { Cache } from "../../frontend/books/cache.js";
import type { CertifiedBook } from "../../frontend/books/certified-book.js";
import { publish, writeCertificate } from "../../frontend/books/certify.js";
import { defaultCacheFolder } from "../../frontend/books/installation.js";
import { Library, type Progress } from "../../frontend/books/library.js";
import { link } from "../../frontend/books/link.js";
import { BookError } from "../../frontend/syntax/errors.js";
import { checkCertificate } from "../../kernel/checker.js";
import { bookReport, type BookReport, type Finished, type Task, type Waiting } from "./protocol.js";
import { isInPlace, readReceipt, writeReceipt } from "./receipt.js";

/** Unwinds to `TaskRun` from a book that the cache lacks. */
class NotCached extends Error {
  constructor(readonly path: string) {
    super(`${path} is not proved yet`);
  }
}

/** Notes every file that the books it loads rest on. */
class TrackedLibrary extends Library {
  readonly files = new Set<string>();

  override load(path: string): CertifiedBook {
    this.files.add(path);
    return this.track(path, super.load(path));
  }

  track(path: string, book: CertifiedBook): CertifiedBook {
    for (const input of book.inputs) {
      if ("file" in input) this.files.add(resolve(dirname(path), input.file));
    }
    return book;
  }
}

export class TaskRun {
  private readonly cache = new Cache(defaultCacheFolder());
  private readonly library: TrackedLibrary;
  private mayProve = false;
  private missing: NotCached | undefined;

  constructor(
    private readonly task: Task,
    onProgress: (progress: Progress) => void,
  ) {
    this.library = new TrackedLibrary({
      ...task.options,
      beforeProving: (path) => this.beforeProving(path),
      onProgress: (progress) => {
        // An event takes any error for its own failure, so the wait is raised again outside it.
        if (this.missing) throw this.missing;
        onProgress(progress);
      },
    });
  }

  run(): Finished | Waiting {
    const start = performance.now();
    try {
      const report = this.fromCache() ?? this.afresh();
      const seconds = Math.round(performance.now() - start) / 1000;
      return { report: { ...report, seconds }, files: [...this.library.files] };
    } catch (error) {
      if (error instanceof NotCached) return { waitsFor: error.path };
      throw error;
    }
  }

  private beforeProving(path: string): void {
    const failure = this.task.failures.get(path);
    if (failure !== undefined) throw new BookError(failure);
    if (path === this.task.path) {
      if (!this.mayProve) throw new NotCached(path);
    } else if (!this.task.selfSufficient) throw (this.missing ??= new NotCached(path));
  }

  private fromCache(): BookReport | undefined {
    const { book: name, path, certificate } = this.task;
    let book: CertifiedBook;
    try {
      book = this.library.load(path);
    } catch (error) {
      if (error instanceof NotCached && error.path === path) return undefined;
      throw error;
    }
    if (certificate === undefined) return bookReport(name, "unchanged");
    const receipt = readReceipt(this.cache, book.id);
    if (receipt && isInPlace(receipt, certificate)) {
      return bookReport(name, "unchanged", { certificate, ...receipt.findings });
    }
    const linked = link(book, this.library.base);
    const readImport = (seal: string): Uint8Array => linked.imports.get(seal) as Uint8Array;
    const { error, theorems, assumed, steps } = checkCertificate(linked.certificate, {
      readImport,
    });
    if (error !== undefined) return undefined;
    const findings = {
      theorems:
        receipt?.findings.theorems ??
        theorems.map(({ name }) => ({ name, status: "proved" as const })),
      assumed: assumed.map(({ name }) => name),
      steps,
    };
    writeCertificate(linked, certificate);
    writeReceipt(this.cache, book.id, linked, findings);
    return bookReport(name, "certified", { certificate, ...findings });
  }

  private afresh(): BookReport {
    const { library } = this;
    const { book: name, path, certificate } = this.task;
    this.mayProve = true;
    if (certificate === undefined) {
      const { problems: errors } = library.load(path);
      const { warnings } = library;
      return bookReport(name, errors.length > 0 ? "failed" : "certified", { errors, warnings });
    }
    const proved = library.certify(path);
    library.track(path, proved.book);
    const report = publish(name, proved, library, certificate);
    if (report.ok && proved.accepted) {
      writeReceipt(this.cache, proved.book.id, proved.accepted, report);
    }
    return bookReport(name, report.ok ? "certified" : "failed", report);
  }
}

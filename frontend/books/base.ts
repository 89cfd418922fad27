// Proves the base, and stores it as the snapshot that every book starts from.

import { basename, dirname } from "node:path";
import { acl2 } from "../../kernel/packages.js";
import { elements, type Value } from "../../kernel/values.js";
import { builtinLemmas } from "../../tactics/proof/library.js";
import type { Position } from "../syntax/errors.js";
import { lisp, startsWith } from "../syntax/forms.js";
import { packBook } from "./certified-book.js";
import { imageOf } from "./image.js";
import { Library, type LibraryOptions } from "./library.js";
import type { Problem } from "./problem.js";
import { Session } from "./session.js";
import { digest, readSource, reasonOf, writeAtomically } from "./storage/files.js";
import { verify } from "./verify.js";

const INCLUDE_BOOK = acl2("INCLUDE-BOOK");
const EMPTY_PACKAGES = ["ACL2-INPUT-CHANNEL", "ACL2-OUTPUT-CHANNEL", "ACL2-PC", "PROOFP"];

/** With `keepGoing` the snapshot is written despite problems, with what failed assumed. */
export function buildBase(top: string, snapshot: string, options: LibraryOptions): Problem[] {
  const library = new Library(options);
  const session = new Session(top, library, undefined);
  const end = { file: top, line: 1, column: 1 };
  for (const name of EMPTY_PACKAGES) session.definePackage(name, []);
  new Parts(session, library).process(top);

  session.open("END");
  const imports = lisp`(append *acl2-exports* *common-lisp-symbols-from-main-lisp-package*)`;
  session.process(lisp`(defpkg "ACL2-USER" ${imports})`, end);
  session.close();
  try {
    for (const lemma of builtinLemmas()) {
      if (lemma.derivation.rule === "stored") session.log.store(lemma);
    }
  } catch (error) {
    session.fail(end, null, `One of the prover's own lemmas fails: ${reasonOf(error)}`);
  }

  const keepGoing = options.keepGoing ?? false;
  if (session.problems.length > 0 && !keepGoing) return session.problems;
  const { book, accepted } = verify(session, "", undefined, { keepGoing });
  if (!keepGoing && accepted?.report.verdict === "conditional") {
    session.fail(end, accepted.report.assumed[0].name, "The base must assume nothing.");
  }
  if (keepGoing || session.problems.length === 0) {
    const base = { ...book, entries: () => [], image: imageOf(session.env) };
    writeAtomically(snapshot, packBook({ ...base, id: digest(packBook(base)) }));
  }
  return session.problems;
}

/** In the base, to include a part is to process it there and drop its locals at its end. */
class Parts {
  private readonly done = new Set<string>();
  private mark: number | undefined;
  private scopes = 0;

  constructor(
    private readonly session: Session,
    private readonly library: Library,
  ) {}

  process(file: string): boolean {
    if (this.done.has(file)) return true;
    this.done.add(file);
    this.closeScope();
    const handle = (form: Value, position: Position): boolean => {
      const [, name] = elements(form);
      if (startsWith(form, INCLUDE_BOOK) && typeof name === "string") {
        return this.process(this.library.search.book({ name, system: false }, dirname(file)));
      }
      if (this.mark === undefined) {
        this.mark = this.session.env.world.mark();
        this.session.open(`${basename(file, ".lisp").toUpperCase()}${++this.scopes}`);
      }
      return this.session.process(form, position);
    };
    const finished = this.session.run({ file, text: readSource(file) }, handle);
    this.closeScope();
    return finished;
  }

  private closeScope(): void {
    if (this.mark === undefined) return;
    const { env } = this.session;
    const entries = this.session.close();
    env.world.undo(this.mark);
    env.apply(entries);
    this.mark = undefined;
  }
}

// Certifies a book with the kernel in another thread, which checks each form during the next.

import { realpathSync } from "node:fs";
import { hasRunOutOfRoom, heedInterruption } from "../../tactics/clock.js";
import { packBook } from "./certified-book.js";
import { type CertifyOptions, type CertifyReport, publish } from "./certify.js";
import { Library } from "./library.js";
import { link } from "./link.js";
import { certificatePath } from "./output.js";
import { type DistantKernel, Relay } from "./relay.js";
import { isBeyondRepair, recordRefusal } from "./verify.js";

/** Undefined if the kernel does not accept it. `certifyBook` then finds out why, and mends it. */
export async function certifyAlongside(
  name: string,
  options: CertifyOptions,
  kernel: DistantKernel,
): Promise<CertifyReport | undefined> {
  const [library, relay] = [new Library(options), new Relay(kernel)];
  const path = certificatePath(name, options.out);
  const draft = library.draft(realpathSync(name), (session) => relay.advance(session));
  heedInterruption();
  const { session } = draft;
  const book = session.result(draft.id);
  const hasFailed = session.problems.length > 0;
  if (hasFailed && !options.keepGoing) return publish(name, { session, book }, library, path);

  // The kernel works on while the certificate is put together.
  relay.advance(session);
  const answer = kernel.report();
  const linked = link(book, library.base);
  const packed = hasFailed ? undefined : packBook(book);
  const early = await answer;
  const isFinal = relay.covers(linked) && (!early?.error || isBeyondRepair(session, early));
  const report = isFinal ? early : await kernel.report(linked);
  if (report !== undefined && isBeyondRepair(session, report)) {
    recordRefusal(session, report);
    // The search for a counterexample may have run out of stack.
    return hasRunOutOfRoom() ? undefined : publish(name, { session, book }, library, path);
  }
  if (report === undefined || report.error !== undefined) return undefined;
  if (packed !== undefined) library.store(draft, packed);
  return publish(name, { session, book, accepted: { ...linked, report } }, library, path);
}

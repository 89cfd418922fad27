// What the admission of an event works with.

import type { Sym } from "../../kernel/values.js";
import type { CertificateBuilder } from "../certificate/builder.js";
import { isTrue } from "../proof/formula.js";
import { stored } from "../proof/library.js";
import type { Why } from "../proof/proof.js";
import type { Fact } from "../records.js";
import type { Term } from "../term.js";
import type { World } from "../world.js";

/** Admission writes to the certificate, and leaves the world as it found it. */
export interface Context {
  readonly world: World;
  readonly certificate: CertificateBuilder;
}

/** An event breaks a rule of the logic, whatever might be proved. */
export class AdmitError extends Error {}

/** A theorem under a private name that follows from its statement, so it is proved only once. */
export function storeFact({ certificate }: Context, label: string, term: Term, why: Why): Fact {
  const kernelName: Sym = certificate.store(stored(label, [], isTrue(term), why));
  return { kernelName, term };
}

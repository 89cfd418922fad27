// Theorems and axioms.

import { acl2 } from "../../kernel/packages.js";
import { printSymbol } from "../../kernel/printer.js";
import { NIL, type Sym, type Value } from "../../kernel/values.js";
import { proveBy } from "../../tactics/basic.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { theorem } from "../../tactics/proof/proof.js";
import type { Fact, RuleRecord } from "../../tactics/records.js";
import { functionsOf } from "../../tactics/substitution.js";
import type { Term } from "../../tactics/term.js";
import { explaining, testedOptions } from "../explain/proving.js";
import { diagnoseTheorem } from "../explain/theorem.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { readOne } from "../syntax/reader.js";
import { event, eventTable, parseName } from "./event.js";
import { foldedFact } from "./folded.js";
import { proofOptions } from "./hints.js";
import { admitInstructed, proveInstructedCorollary } from "./instructions.js";
import { Unproved } from "./messages.js";
import type { TheoremEntry } from "./records.js";
import { nameTaken } from "./redundancy.js";
import { parseRuleClasses, type RuleClass } from "./rule-classes.js";
import type { Session, TheoremStatus } from "./session.js";

type Outcome = { readonly fact: Fact; readonly status: TheoremStatus["status"] };

/** Runs the proof of `term`, and prepares the explanation of its failure. */
function provingTheorem<Result>(
  session: Session,
  subject: string,
  term: Term,
  hints: Value,
  work: () => Result,
): Result {
  const syntax = { keyword: "HINTS", given: hints } as const;
  return explaining(session, subject, syntax, (setting) => diagnoseTheorem(setting, term), work);
}

/** Proves a claim, or assumes it where the book or `keepGoing` says so. */
function establish(
  session: Session,
  subject: string,
  claim: Fact,
  hints: Value,
  proof: (() => Fact) | undefined,
): Outcome {
  const assumed = (): Fact => session.assume(claim.kernelName, claim.term);
  if (proof === undefined || session.skippingProofs) return { fact: assumed(), status: "assumed" };
  try {
    return { fact: provingTheorem(session, subject, claim.term, hints, proof), status: "proved" };
  } catch (error) {
    if (!(error instanceof Unproved && session.options.keepGoing)) throw error;
    session.failures.push({ error, event: session.event });
    return { fact: assumed(), status: "failed" };
  }
}

export function addTheorem(
  session: Session,
  [nameForm, form, classForms, hints = NIL]: Value[],
  proof?: (kernelName: Sym, term: Term) => Fact,
): void {
  const { env } = session;
  const name = parseName(nameForm);
  session.begin(name);
  const term = removeGuardHolders(env.language.translate(form));
  const classes = parseRuleClasses(env, name, classForms);
  if (env.names.has(name)) return session.repeat(repeated(session, name, term, classes));

  const kernelName = session.theoremName(name, functionsOf(term));
  let outcome: Outcome;
  try {
    const claim = { kernelName, term };
    outcome = establish(
      session,
      brief(name),
      claim,
      hints,
      proof && (() => proof(kernelName, term)),
    );
  } catch (error) {
    session.report(name, "failed");
    throw error;
  }
  session.report(name, outcome.status);
  const stated = outcome.fact;
  const folded = foldedFact(session, stated);
  const logic = classes.map((each) => ruleOf(session, each, folded));
  session.add({ kind: "theorem", name, stated, ...(folded !== stated && { folded }), logic });
}

function repeated({ env }: Session, name: Sym, term: Term, classes: RuleClass[]): TheoremEntry {
  const old = env.theoremNamed(name);
  if (old?.stated.term !== term) throw nameTaken(env, name);
  const before = old.logic.map((record) => record.kind === "rule" && record.rune.class);
  const now = classes.map(({ fields }) => fields.rune.class);
  if (before.join() === now.join() || env.isBuiltIn(name)) return old;
  throw nameTaken(env, name, "other rule classes");
}

function ruleOf(session: Session, ruleClass: RuleClass, theorem: Fact): RuleRecord {
  const { fields, corollary, hints, otf, instructions } = ruleClass;
  if (corollary === undefined || corollary === theorem.term) return { ...fields, fact: theorem };
  const claim = { kernelName: session.privateName(fields.rune.name), term: corollary };
  const { fact } = establish(
    session,
    `a corollary of ${brief(fields.rune.name)}`,
    claim,
    hints,
    () =>
      proveInstructedCorollary(
        session,
        theorem,
        corollary,
        proofOptions(session, hints, otf),
        instructions,
      ),
  );
  return { ...fields, fact };
}

function defineTheorem(session: Session, args: Value[]): void {
  const [hints, otf, instructions] = args.slice(3);
  addTheorem(session, args, (kernelName, term) => {
    const name = parseName(args[0]);
    const tactic = session.options.tactics?.get(printSymbol(name));
    if (tactic === undefined)
      return admitInstructed(
        session,
        kernelName,
        term,
        testedOptions(session, hints, otf),
        instructions,
      );
    const options = proofOptions(session, hints, otf);
    const { env, world, certificate } = session;
    const translate = (text: string): Term => env.logicTerm(readBeside(env, name, text));
    const proof = proveBy(tactic, world, term, { ...options, translate });
    certificate.theorem(kernelName, theorem(isTrue(term), proof));
    return { kernelName, term };
  });
}

/** Reads text in the package of a name. */
function readBeside(env: Session["env"], { home }: Sym, text: string): Value {
  const options = { packages: env.packages, constantNamed: env.constantNamed.bind(env) };
  return readOne(text, options, home === "COMMON-LISP" ? "ACL2" : home);
}

function defineAxiom(session: Session, args: Value[]): void {
  if (session.isLocal || session.frame.outer !== undefined) {
    throw new BookError("A DEFAXIOM cannot be local, nor stand inside an encapsulate.");
  }
  addTheorem(session, args);
}

/** The kernel checks the proof, under a private name, though no rule comes of it. */
function proveOnly(session: Session, [form, hints, otf, instructions]: Value[]): void {
  if (session.skippingProofs) return;
  const term = session.env.logicTerm(form);
  const options = testedOptions(session, hints, otf);
  provingTheorem(session, brief(form), term, hints, () =>
    admitInstructed(session, session.privateName(acl2("THM")), term, options, instructions),
  );
}

export const theoremEvents = eventTable({
  defthm: event(
    "name term &key (rule-classes '(:rewrite)) hints otf-flg instructions doc",
    defineTheorem,
  ),
  defaxiom: event("name term &key (rule-classes '(:rewrite)) doc", defineAxiom),
  thm: event("term &key hints otf-flg instructions doc", proveOnly),
});

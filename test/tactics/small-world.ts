// A world of a few definitions and rules, in which a tactic's justification goes to the kernel with
// its subgoals assumed.

import { expect } from "vitest";
import { checkCertificate } from "../../kernel/index.js";
import { acl2 } from "../../kernel/packages.js";
import { admitDefinitions } from "../../tactics/admit/definition.js";
import { disjoin } from "../../tactics/builtins.js";
import { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { sealCertificate } from "../../tactics/certificate/file.js";
import { denial } from "../../tactics/clause.js";
import { clauseFromConjunction } from "../../tactics/induction/connectives.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { factLemma, kernelDefinition } from "../../tactics/proof/library.js";
import { term } from "../../tactics/proof/notation.js";
import { by, close } from "../../tactics/proof/proof.js";
import { addRecord } from "../../tactics/rules/install.js";
import { showTerm } from "../../tactics/show.js";
import { initialGoal } from "../../tactics/waterfall/goal.js";
import { World } from "../../tactics/world.js";

export const show = (clause) => clause.map(showTerm).join(" ").toLowerCase();

export class SmallWorld {
  world = new World();
  certificate = new CertificateBuilder();
  names = 0;

  constructor() {
    for (const head of ["(not p)", "(implies p q)", "(eq x y)", "(atom x)", "(endp x)"]) {
      const [{ op, args }, body] = kernelDefinition(term(head).op).formula.args;
      this.admit({ fn: op, formals: args, body });
    }
    this.rule("ELIM", "(implies (consp x) (equal (cons (car x) (cdr x)) x))");
  }

  define(head, body) {
    const { op, args } = term(head);
    this.admit({ fn: op, formals: args, body: term(body) });
  }

  admit(spec) {
    addRecord(this.world, admitDefinitions(this, [spec]));
  }

  assume(claim) {
    const kernelName = acl2(`ASSUMED-${this.names++}`);
    this.certificate.assume(kernelName, isTrue(claim));
    return { kernelName, term: claim };
  }

  rule(ruleClass, text, fields = {}) {
    const fact = this.assume(term(text));
    const rune = { class: ruleClass, name: fact.kernelName };
    addRecord(this.world, { kind: "rule", rune, fact, ...fields });
  }

  goal(clause, fields = {}) {
    return { ...initialGoal(this.world, clause), ...fields };
  }

  /** The outcome's proof, from its clauses assumed. */
  justify(outcome) {
    const proofs = outcome.clauses.map((clause) => {
      const fact = this.assume(disjoin(clause));
      return () => clauseFromConjunction(by(factLemma(fact)), [clause], 0);
    });
    return outcome.justify(proofs);
  }

  expectProves(proof, clause) {
    expect(proof.conclusion).toBeUndefined();
    expect(proof.assumptions.filter((each) => !clause.map(denial).includes(each))).toEqual([]);
    this.certificate.theorem(acl2(`CLAIM-${this.names++}`), close(proof));
    const report = checkCertificate(sealCertificate(this.certificate.events.map((e) => e.bytes)));
    expect(report.error).toBeUndefined();
    expect(report.verdict).toBe("conditional");
  }
}

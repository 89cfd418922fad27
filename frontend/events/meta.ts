// Runs a book's `syntaxp` and `bind-free` tests for the prover.

import { acl2 } from "../../kernel/packages.js";
import { type NativeTable, nativeTable } from "../../kernel/primitives.js";
import { Cons, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { atomOf } from "../../tactics/clause.js";
import { type Substitution, substitute } from "../../tactics/substitution.js";
import { Const, type Term, type Var, variable } from "../../tactics/term.js";
import type { MetaEvaluator, MetaSite } from "../../tactics/world.js";
import { STATE_VARIABLE } from "../language/language.js";
import { macro, macroTable } from "../language/macros/table.js";
import { STATE, WORLD } from "../language/natives/state.js";
import { termToValue } from "../language/quotation.js";
import { BookError } from "../syntax/errors.js";
import { lisp } from "../syntax/forms.js";
import type { Environment } from "./environment.js";
import { pairsOf } from "./tables.js";

const MFC_VARIABLE = variable(acl2("MFC"));

const ancestorsOf = ({ ancestors }: MetaSite): Value =>
  list(ancestors.map((each) => list([termToValue(each)])));

/** As much of the record as books read by `access`. The MFC- functions answer from the site. */
function contextOf(site: MetaSite): Value {
  const { literal } = site;
  const atom = literal && atomOf(literal);
  const current = atom ? new Cons(atom === literal ? NIL : T, termToValue(atom)) : NIL;
  const constants = lisp`((nil nil) nil (nil nil) (nil nil) (nil) ((nil . ${current})) (nil) (nil))`;
  return lisp`(nil nil nil nil ${WORLD} nil ${ancestorsOf(site)} nil nil ${constants} nil nil nil)`;
}

export const metaMacros = macroTable({
  "mfc-ts": macro("term mfc state &key forcep ttreep", ([term, mfc, state]) => {
    return lisp`(mfc-ts-fn ${term} ${mfc} ${state} nil)`;
  }),
  "mfc-rw": macro("term objective equiv mfc state &key forcep ttreep", (args) => {
    return lisp`(mfc-rw+-fn ${args[0]} nil ${args.slice(1, 5)} nil)`;
  }),
  "mfc-rw+": macro("term alist objective equiv mfc state &key forcep ttreep", (args) => {
    return lisp`(mfc-rw+-fn ${args.slice(0, 6)} nil)`;
  }),
  "mfc-ap": macro("term mfc state &key forcep", ([term, mfc, state]) => {
    return lisp`(equal (mfc-rw ${term} nil t ${mfc} ${state}) ''nil)`;
  }),
});

export class MetaLanguage implements MetaEvaluator {
  private current: { readonly site: MetaSite; readonly bindings: Substitution } | undefined;
  /** The prover holds a test quoted, as it stands in the theorem. */
  private readonly tests = new Map<Term, Term>();

  constructor(private readonly env: Environment) {}

  test(test: Term, bindings: Substitution, site: MetaSite): Value {
    const outer = this.current;
    this.current = { site, bindings };
    try {
      return this.env.language.evaluator.evaluate(this.runnable(test), (free) => {
        const bound = bindings.get(free);
        if (bound !== undefined) return termToValue(bound);
        if (free === MFC_VARIABLE) return contextOf(site);
        return free === STATE_VARIABLE ? STATE : free.name;
      });
    } finally {
      this.current = outer;
    }
  }

  private runnable(test: Term): Term {
    if (!(test instanceof Const && test.value instanceof Cons)) return test;
    let term = this.tests.get(test);
    if (term === undefined) {
      this.tests.set(test, (term = this.env.language.valueToTerm(test.value, "program")));
    }
    return term;
  }

  quote(term: Term): Value {
    return termToValue(term);
  }

  unquote(value: Value): Term | undefined {
    try {
      return this.term(value);
    } catch (error) {
      if (error instanceof BookError) return undefined;
      throw error;
    }
  }

  parse(value: Value): Term | string {
    try {
      return this.env.language.valueToTerm(value);
    } catch (error) {
      if (error instanceof BookError) return error.message;
      throw error;
    }
  }

  private term(value: Value): Term {
    return this.env.clean(this.env.language.valueToTerm(value));
  }

  private get site(): MetaSite {
    if (this.current !== undefined) return this.current.site;
    throw new BookError("The metafunction context exists only while a rule is being tried.");
  }

  natives(): NativeTable {
    const substitution = (alist: Value): Map<Var, Term> =>
      new Map(pairsOf(alist).map(({ car, cdr }) => [variable(car as Sym), this.term(cdr)]));
    return nativeTable({
      "MFC-CLAUSE": (_mfc) => list(this.site.clause.map(termToValue)),
      "MFC-ANCESTORS": (_mfc) => ancestorsOf(this.site),
      "MFC-RDEPTH": (_mfc) => this.env.world.switches.rewriteDepthLimit,
      "MFC-WORLD": (_mfc) => WORLD,
      "MFC-TYPE-ALIST": (_mfc) => NIL,
      "MFC-UNIFY-SUBST": (_mfc) =>
        list(
          [...(this.current?.bindings ?? [])].map(
            ([v, term]) => new Cons(v.name, termToValue(term)),
          ),
        ),
      "MFC-TS-FN": (term, _mfc, _state, _force) => this.site.typeSet(this.term(term)),
      "MFC-RW+-FN": (term, alist, objective, equivalence, _mfc, _state, _force) => {
        const target = substitute(this.term(term), substitution(alist));
        const wanted = objective === T || objective === NIL ? objective === T : undefined;
        const iff = equivalence === T || equivalence === acl2("IFF");
        return termToValue(this.site.rewrite(target, wanted, iff));
      },
    });
  }
}

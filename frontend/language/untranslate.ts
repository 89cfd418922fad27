// From a term back to a form as a person would write it. The form translates to an equal term.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { App, Const, FALSE, Fn, type Lambda, type Term, TRUE, Var } from "../../tactics/term.js";
import { lisp, quote, startsWith } from "../syntax/forms.js";
import { MBE, PROGN } from "./guard-holders.js";
import { isSelfEvaluating } from "./names.js";

const [AND, OR, COND, LIST, LIST_STAR] = ["AND", "OR", "COND", "LIST", "LIST*"].map(acl2);
const [IF, CONS, LET, LET_STAR] = ["IF", "CONS", "LET", "LET*"].map(acl2);

const N_ARY: ReadonlyMap<Sym, Sym> = new Map(
  "+ * APPEND LOGAND LOGIOR LOGXOR LOGEQV"
    .split(" ")
    .map((name) => [acl2(`BINARY-${name}`), acl2(name)]),
);

/** The name of the function that `term` calls, if it is a built-in one. */
function builtInName(term: Term): string | undefined {
  if (!(term instanceof App && term.op instanceof Fn)) return undefined;
  const { name } = term.op;
  return acl2(name.name) === name ? name.name : undefined;
}

/** With `iff`, only the truth of the term matters, so `(if a t b)` may be shown as `(or a b)`. */
export function untranslate(term: Term, iff = false): Value {
  if (term instanceof Var) return term.name;
  if (term instanceof Const) {
    const { value } = term;
    const bare = value instanceof Sym ? isSelfEvaluating(value) : !(value instanceof Cons);
    return bare ? value : quote(value);
  }
  const { op, args } = term;
  if (!(op instanceof Fn)) return untranslateLambda(op, args, iff);
  const sugared = untranslateBuiltIn(term, iff);
  if (sugared !== undefined) return sugared;
  const forms = args.map((arg) => untranslate(arg));
  const macro = N_ARY.get(op.name);
  return macro === undefined ? list([op.name, ...forms]) : joined(macro, forms[0], forms[1]);
}

/** `(head first . others)`, where `rest` is `(head . others)` or the one other. */
function joined(head: Sym, first: Value, rest: Value): Value {
  return list([head, first], startsWith(rest, head) ? rest.cdr : list([rest]));
}

function untranslateBuiltIn(term: App, iff: boolean): Value | undefined {
  const [first, second, third] = term.args;
  switch (builtInName(term)) {
    case "IF":
      return untranslateIf(first, second, third, iff);
    case "NOT":
      if (!(first instanceof App && builtInName(first) === "<")) {
        return lisp`(not ${untranslate(first, true)})`;
      }
      return lisp`(<= ${untranslate(first.args[1])} ${untranslate(first.args[0])})`;
    case "IMPLIES":
      return lisp`(implies ${untranslate(first, true)} ${untranslate(second, true)})`;
    case "UNARY--":
      return lisp`(- ${untranslate(first)})`;
    case "UNARY-/":
      return lisp`(/ ${untranslate(first)})`;
    case "CONS":
      return untranslateCons(untranslate(first), untranslate(second));
    case "CAR":
    case "CDR":
      return untranslateAccessors(term);
    case "SYNP": {
      const form = second instanceof Const ? second.value : NIL;
      return form instanceof Cons ? form : undefined;
    }
    case "RETURN-LAST": {
      const [discarded, kept] = [untranslate(second), untranslate(third, iff)];
      if (first === MBE) return lisp`(mbe :logic ${kept} :exec ${discarded})`;
      return first === PROGN ? lisp`(prog2$ ${discarded} ${kept})` : undefined;
    }
    default:
      return undefined;
  }
}

function untranslateIf(test: Term, then: Term, otherwise: Term, iff: boolean): Value {
  const rest = untranslate(otherwise, iff);
  if (test === then || (iff && then === TRUE && otherwise !== FALSE)) {
    return joined(OR, untranslate(test, iff), rest);
  }
  const [condition, first] = [untranslate(test, true), untranslate(then, iff)];
  if (otherwise === FALSE) return joined(AND, condition, first);
  const clause = list([condition, first]);
  if (startsWith(rest, COND)) return list([COND, clause], rest.cdr);
  if (!startsWith(rest, IF)) return list([IF, condition, first, rest]);
  const [innerTest, innerThen, innerElse] = elements(rest.cdr);
  return list([COND, clause, list([innerTest, innerThen]), list([T, innerElse])]);
}

function untranslateCons(head: Value, tail: Value): Value {
  if (tail === NIL) return list([LIST, head]);
  if (startsWith(tail, LIST)) return joined(LIST, head, tail);
  if (startsWith(tail, CONS) || startsWith(tail, LIST_STAR))
    return list([LIST_STAR, head], tail.cdr);
  return list([CONS, head, tail]);
}

function untranslateAccessors(term: Term): Value {
  let letters = "";
  let inner = term;
  while (letters.length < 4 && inner instanceof App && /^C[AD]R$/.test(builtInName(inner) ?? "")) {
    letters += (inner.op as Fn).name.name[1];
    inner = inner.args[0];
  }
  return list([acl2(`C${letters}R`), untranslate(inner)]);
}

function untranslateLambda({ formals, body }: Lambda, args: readonly Term[], iff: boolean): Value {
  const bindings = formals.flatMap((formal, index) =>
    formal === args[index] ? [] : [list([formal.name, untranslate(args[index])])],
  );
  const inner = untranslate(body, iff);
  if (bindings.length === 0) return inner;
  if (bindings.length === 1 && (startsWith(inner, LET) || startsWith(inner, LET_STAR))) {
    const [innerBindings, innerBody] = elements(inner.cdr);
    if (inner.car === LET_STAR || elements(innerBindings).length === 1) {
      return list([LET_STAR, list(bindings, innerBindings), innerBody]);
    }
  }
  return list([LET, list(bindings), inner]);
}

// The language's own operations, for books whose macros and computed events call them.

import { acl2 } from "../../../kernel/packages.js";
import { type NativeTable, nativeTable } from "../../../kernel/primitives.js";
import { Char, Cons, elements, list, NIL, T, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { typeTest } from "../declarations.js";
import { removeGuardHolders } from "../guard-holders.js";
import type { Language } from "../language.js";
import { termToValue } from "../quotation.js";
import { untranslate } from "../untranslate.js";
import { FAILURE, isErrorTriple, STATE, success } from "./state.js";

function attempt(work: () => Value): Value | BookError {
  try {
    return work();
  } catch (error) {
    if (error instanceof BookError) return error;
    throw error;
  }
}

/** `(mv nil value)`, or `(mv context message)`. */
function asPair(context: Value, work: () => Value): Value {
  const result = attempt(work);
  if (!(result instanceof BookError)) return list([NIL, result]);
  const message = list(["~s0", new Cons(Char.all[48], result.message)]);
  return list([context === NIL ? T : context, message]);
}

/** ACL2's `stobjs-out`, as far as a value shows it. */
function shapeOf(value: Value): Value {
  const name = acl2("STATE");
  if (isErrorTriple(value)) return list([NIL, NIL, name]);
  return list([value === STATE ? name : NIL]);
}

export function translationNatives(language: Language): NativeTable {
  const asTriple = (work: () => Value): Value => {
    const result = attempt(work);
    if (!(result instanceof BookError)) return success(result);
    language.state.lastSoftError = result.message;
    return FAILURE;
  };
  const translate = (form: Value, logicOnly: Value): Value =>
    termToValue(language.translate(form, { mode: logicOnly === NIL ? "program" : "logic" }));
  // Books also pass terms that are only partly translated.
  const readable = (term: Value, iff: Value): Value =>
    untranslate(language.translate(term, { mode: "program" }), iff !== NIL);
  const expand = (form: Value): Value => language.macroexpand1(form) ?? form;
  const evaluate = (form: Value, _context: Value, _state: Value, _attachments: Value): Value =>
    asTriple(() => {
      const value = language.evaluateForm(form);
      return new Cons(shapeOf(value), value);
    });
  return nativeTable({
    TRANSLATE: (form, _out, logicOnly, _stobjs, _context, _world, _state) =>
      asTriple(() => translate(form, logicOnly)),
    TRANSLATE1: (form, _out, bindings, _stobjs, _context, _world, _state) => {
      const [failed, term] = elements(asTriple(() => translate(form, NIL)));
      return list([failed, term, bindings, STATE]);
    },
    "TRANSLATE-CMP": (form, _out, logicOnly, _stobjs, context, _world, _settings) =>
      asPair(context, () => translate(form, logicOnly)),
    MACROEXPAND1: (form, _context, _state) => asTriple(() => expand(form)),
    "MACROEXPAND1-CMP": (form, context, _world, _settings) => asPair(context, () => expand(form)),
    "TRANS-EVAL": evaluate,
    "TRANS-EVAL-NO-WARNING": evaluate,
    "TRANS-EVAL-DEFAULT-WARNING": evaluate,
    "TRANSLATE-DECLARATION-TO-GUARD": (type, form, _world) => {
      const test = attempt(() => typeTest(type, form));
      return test instanceof BookError ? NIL : test;
    },
    UNTRANSLATE: (term, iff, _world) => readable(term, iff),
    "UNTRANSLATE-LST": (terms, iff, _world) =>
      list(elements(terms).map((term) => readable(term, iff))),
    "REMOVE-GUARD-HOLDERS": (term, _world) =>
      termToValue(
        language.foldPrimitives(removeGuardHolders(language.valueToTerm(term, "program"))),
      ),
  });
}

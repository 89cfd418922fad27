// DEFCHOOSE.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, type Sym, type Value } from "../../kernel/values.js";
import { admitChoice } from "../../tactics/admit/choice.js";
import { admitTheorem } from "../../tactics/admit/theorem.js";
import type { Fact } from "../../tactics/records.js";
import { functionsOf } from "../../tactics/substitution.js";
import { fn, type Var, variable } from "../../tactics/term.js";
import { distinct, freshName, parseFormals } from "../language/names.js";
import { BookError } from "../syntax/errors.js";
import { lisp } from "../syntax/forms.js";
import { event, eventTable, parseName } from "./event.js";
import { proofOptions } from "./hints.js";
import type { FunctionRecord } from "./records.js";
import { nameTaken } from "./redundancy.js";
import type { Session } from "./session.js";

const namesOf = (variables: readonly Var[]): Sym[] => variables.map(({ name }) => name);

/** Several variables are chosen as one list. */
function defineChoice(session: Session, args: Value[], form: Cons): void {
  const { env, world } = session;
  const [nameForm, boundForm, formalsForm, bodyForm, strengthen] = args;
  const name = parseName(nameForm);
  session.begin(name);
  if (strengthen !== NIL) throw new BookError("DEFCHOOSE with :STRENGTHEN is not supported.");
  const bound = parseFormals(boundForm instanceof Cons ? boundForm : list([boundForm]));
  const formals = parseFormals(formalsForm);
  const taken = namesOf(distinct([...bound, ...formals], form));
  const tuple = freshName(
    (suffix) => acl2(`CHOICE${suffix}`),
    (each) => taken.includes(each),
  );
  const unpacking = (source: Value): Value =>
    lisp`(mv-let (${namesOf(bound)}) ${source} ${bodyForm})`;
  const [chosen, text] =
    bound.length > 1 ? [variable(tuple), unpacking(tuple)] : [bound[0], bodyForm];
  const body = env.logicTerm(text, [chosen, ...formals]);

  const old = env.names.get(name)?.entry;
  if (old !== undefined) {
    if (old.kind !== "functions" || old.functions[0].chosenBy !== body) throw nameTaken(env, name);
    return session.repeat(old);
  }
  const [choice] = session.newFunctions([fn(name, formals.length)], functionsOf(body));
  const logic = [admitChoice(session, { fn: choice, formals, body }, chosen)];
  let record: FunctionRecord = { fn: choice, formals, mode: "logic", chosenBy: body };
  if (bound.length > 1) {
    const mark = world.mark();
    env.apply([{ kind: "functions", functions: [record], logic }]);
    const claim = lisp`(implies ${bodyForm} ${unpacking(list([name, ...namesOf(formals)]))})`;
    const instance = lisp`(:instance ${name} (${tuple} (list ${namesOf(bound)})))`;
    record = { ...record, outputs: bound.length, axiom: derive(session, name, claim, instance) };
    world.undo(mark);
  }
  session.add({ kind: "functions", functions: [record], logic });
  session.add({ kind: "guards", fns: [choice] });
}

function derive(session: Session, name: Sym, claim: Value, instance: Value): Fact {
  const hints = lisp`(("Goal" :use ${instance} :in-theory (theory 'minimal-theory)))`;
  const options = proofOptions(session, hints, NIL);
  return admitTheorem(session, session.privateName(name), session.env.logicTerm(claim), options);
}

export const choiceEvents = eventTable({
  defchoose: event("name bound formals body &key strengthen doc", defineChoice),
});

// Runs instructions, for a person at the prompt and for a book alike.

import { Cons, Sym, elements, list, type Value } from "../../../kernel/values.js";
import { AdmitError } from "../../../tactics/admit/context.js";
import { watched } from "../../../tactics/clock.js";
import { Inapplicable } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import { Budget } from "../../../tactics/rewrite/budget.js";
import { ProofFailure } from "../../../tactics/waterfall/goal.js";
import type { Session } from "../../events/session.js";
import { didYouMean, nearest } from "../../explain/spelling.js";
import { parseVariable } from "../../language/names.js";
import { termToValue } from "../../language/quotation.js";
import { BookError } from "../../syntax/errors.js";
import { QUOTE } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { combinators } from "./combinators.js";
import { Failed, Situation, parseInstruction } from "./command.js";
import type { Command, Commands, HintSyntax, Runner } from "./command.js";
import { navigation } from "./navigation.js";
import { proving } from "./proving.js";
import { restructuring } from "./restructuring.js";
import { rewriting } from "./rewriting.js";

const abbreviating: Commands = {
  "add-abbreviation": {
    usage: "add-abbreviation VAR [TERM]",
    summary: "Let (? VAR) stand for the term, or for the current subterm",
    arity: [1, 2],
    run: (at, args) => {
      const term = args.length > 1 ? at.term(args[1]) : at.focus.term;
      return at.state.withAbbreviations(
        new Map(at.state.abbreviations).set(parseVariable(args[0]), term),
      );
    },
  },
  "remove-abbreviations": {
    usage: "remove-abbreviations VAR...",
    summary: "Forget these abbreviations, or all",
    arity: [0, Infinity],
    run: ({ state }, names) =>
      state.withAbbreviations(
        new Map(
          [...state.abbreviations].filter(
            ([{ name }]) => names.length > 0 && !names.includes(name),
          ),
        ),
      ),
  },
};

export const COMMAND_GROUPS: Readonly<Record<string, Commands>> = {
  Moving: navigation,
  "The current subterm": rewriting,
  Hypotheses: restructuring,
  "The prover": proving,
  Combining: combinators,
  Abbreviating: abbreviating,
};

/** They only print, so a replay passes over them. */
const SILENT =
  /^(p|pp|p-top|th|hyps|goals|sr|show-rewrites|sls|show-linears|comment|print|skip|nil)$/;

export function commandNames(): string[] {
  return Object.values(COMMAND_GROUPS).flatMap((group) =>
    Object.keys(group).flatMap((key) => key.split(" ")),
  );
}

export function commandNamed(name: string | undefined): Command | undefined {
  const entries = Object.values(COMMAND_GROUPS).flatMap((group) => Object.entries(group));
  return entries.find(([key]) => key.split(" ").includes(name ?? ""))?.[1];
}

function unabbreviated(form: Value, state: ProofState): Value {
  if (!(form instanceof Cons) || form.car === QUOTE || state.abbreviations.size === 0) return form;
  const [head, name] = elements(form);
  const term =
    head instanceof Sym &&
    head.name === "?" &&
    state.abbreviations.get(parseVariable(name ?? head));
  if (term) return termToValue(term);
  return new Cons(unabbreviated(form.car, state), unabbreviated(form.cdr, state));
}

/** The time limit, if there is one, is for all that one interpreter runs. */
export class Interpreter implements Runner {
  readonly budget: Budget;

  constructor(
    readonly session: Session,
    readonly syntax: HintSyntax,
  ) {
    this.budget = new Budget(session.options.theoremSeconds);
  }

  run(state: ProofState, instruction: Value): ProofState {
    try {
      this.budget.check();
      return watched(
        () => this.budget.check(),
        () => this.dispatch(state, instruction),
      );
    } catch (error) {
      const kinds = [Inapplicable, BookError, ProofFailure, AdmitError];
      if (!kinds.some((kind) => error instanceof kind)) throw error;
      throw new Failed(instruction, state, error as Error);
    }
  }

  private dispatch(state: ProofState, instruction: Value): ProofState {
    const { name, args } = parseInstruction(instruction);
    const command = commandNamed(name);
    if (command === undefined) {
      if (SILENT.test(name ?? "")) return state;
      const advice = didYouMean(nearest(name ?? "", commandNames())).map((text) => `. ${text}`);
      throw new Inapplicable(`there is no command ${name ?? brief(instruction)}${advice.join("")}`);
    }
    const [least, most] = command.arity;
    if (args.length < least || args.length > most)
      throw new Inapplicable(`its form is ${command.usage}`);
    return command.run(new Situation(this, state), elements(unabbreviated(list(args), state)));
  }
}

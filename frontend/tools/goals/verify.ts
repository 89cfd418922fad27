// The REPL's way into the goal manager.

import { acl2 } from "../../../kernel/packages.js";
import { NIL, elements, list, type Value } from "../../../kernel/values.js";
import { keywordOptions } from "../../events/event.js";
import type { Tool, ToolHost } from "../../interactive/tool.js";
import { BookError } from "../../syntax/errors.js";
import { properList, startsWith } from "../../syntax/forms.js";
import { GoalManager, type Claim } from "./manager.js";

interface Task {
  readonly claim: Claim;
  readonly instructions: readonly Value[];
}

function taskOf(form: Value, rest: Value[], name?: Value): Task {
  const options = keywordOptions(list(rest), "What follows the claim");
  return {
    claim: {
      form,
      name: name ?? options.get("EVENT-NAME"),
      ruleClasses: options.get("RULE-CLASSES"),
    },
    instructions: properList(options.get("INSTRUCTIONS") ?? NIL, ":INSTRUCTIONS"),
  };
}

function taskOfEvent(event: Value): Task | undefined {
  const [, first, ...rest] = elements(event);
  if (startsWith(event, acl2("LOCAL"))) return taskOfEvent(first ?? NIL);
  if (startsWith(event, acl2("THM")) && first !== undefined) return taskOf(first, rest);
  const isNamed = ["DEFTHM", "DEFTHMD"].some((head) => startsWith(event, acl2(head)));
  return isNamed && rest.length > 0 ? taskOf(rest[0], rest.slice(1), first) : undefined;
}

export function verifyCommand(host: ToolHost, borrowed: readonly Tool[]): Tool {
  let last: GoalManager | undefined;
  /** The proof that was left open is replayed, as the world may have changed since. */
  const resumed = (): Task | undefined =>
    last?.isAdmitted === false
      ? { claim: last.claim, instructions: last.instructions }
      : taskOfEvent(host.lastFailure ?? NIL);
  return {
    name: "verify",
    usage: ":verify [TERM]",
    summary: "Prove a claim step by step, in the goal manager",
    help: "It takes a term, or a whole DEFTHM. Alone, it goes back to the proof that was left open,\nor else takes up the theorem that last failed. Inside, help lists the commands.\n  :verify (equal (append (append a b) c) (append a b c))",
    run: ([form, ...rest]) => {
      const task = form === undefined ? resumed() : (taskOfEvent(form) ?? taskOf(form, rest));
      if (task === undefined)
        throw new BookError("Give a claim, as in :verify (equal (car (cons a b)) a).");
      last = new GoalManager(host, task.claim, borrowed);
      host.enter(last);
      last.begin(task.instructions);
    },
  };
}

// What a user reads when an event fails.

import type { Sym } from "../../kernel/values.js";
import { AdmitError } from "../../tactics/admit/context.js";
import { clauseTerm } from "../../tactics/clause.js";
import { RuleError } from "../../tactics/rules/rule.js";
import { type Checkpoint, ProofFailure } from "../../tactics/waterfall/goal.js";
import type { StuckGoal } from "../books/problem.js";
import type { Diagnosis } from "../explain/explanation.js";
import { Shown } from "../explain/shown.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";

const MOST_CHECKPOINTS = 3;
const MOST_LINES = 20;

/** A failed proof, with what it was to show, as in "the guards of F". */
export class Unproved extends Error {
  private diagnosis: Diagnosis | undefined;

  constructor(
    readonly subject: string,
    readonly failure: ProofFailure,
    private readonly investigate: () => Diagnosis = () => ({}),
  ) {
    super(failure.message);
  }

  /** Takes a while, so it waits until it is asked for. That must be in the world of the proof. */
  diagnose(): Diagnosis {
    return (this.diagnosis ??= this.investigate());
  }
}

/** Runs a proof, and names its subject if it fails. */
export function proving<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ProofFailure ? new Unproved(subject, error) : error;
  }
}

export function describeFailure(
  env: Environment,
  error: unknown,
  event?: Sym,
  diagnosis?: Diagnosis,
): string {
  const name = event === undefined ? "this event" : brief(event);
  if (error instanceof BookError) return error.message;
  if (error instanceof Unproved) return describeProof(env, error, diagnosis);
  if (error instanceof ProofFailure) return describeProof(env, new Unproved(name, error));
  if (error instanceof AdmitError) return sentence(`Cannot admit ${name}: ${error.message}`);
  if (error instanceof RuleError)
    return sentence(`Cannot make a rule of ${name}: ${error.message}`);
  const cause = error instanceof Error ? error : new Error(String(error));
  const detail = process.env.PROOFP_DEBUG ? cause.stack : cause.message;
  return `Internal error in ${name}, a fault of Proofp and not of the book: ${detail}`;
}

function sentence(text: string): string {
  return text.endsWith(".") ? text : `${text}.`;
}

function describeProof(
  env: Environment,
  { subject, failure }: Unproved,
  { reason = failure.message, stuck = failure.checkpoints }: Diagnosis = {},
): string {
  const goals = stuckGoals(env, stuck);
  const section = (title: string, underInduction: boolean): string[] => {
    const found = goals.filter((each) => each.underInduction === underInduction);
    const shown = found.slice(0, MOST_CHECKPOINTS).map(showGoal);
    const more = found.length - shown.length;
    return found.length === 0 ? [] : [title, ...shown, ...(more > 0 ? [`(${more} more)`] : [])];
  };
  return [
    sentence(`Could not prove ${subject}: ${reason}`),
    ...section("Stuck before induction:", false),
    ...section("Stuck under induction:", true),
  ].join("\n");
}

export function stuckGoals(env: Environment, checkpoints: readonly Checkpoint[]): StuckGoal[] {
  const shown = new Shown(env);
  return checkpoints.map(({ name, underInduction, clause }) => {
    return { name, underInduction, goal: shown.goal(clauseTerm(clause)) };
  });
}

function showGoal({ name, goal }: StuckGoal): string {
  const lines = goal.split("\n");
  // The conclusion, which comes last, matters most.
  const gap = `... (${lines.length - MOST_LINES} more lines)`;
  const shown =
    lines.length > MOST_LINES + 1
      ? lines.toSpliced(MOST_LINES / 2, lines.length - MOST_LINES, gap)
      : lines;
  return [name, ...shown].map((line) => `  ${line}`).join("\n");
}

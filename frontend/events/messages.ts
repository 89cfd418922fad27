// What a user reads when an event fails.

import type { Sym } from "../../kernel/values.js";
import { AdmitError } from "../../tactics/admit/context.js";
import { clauseTerm } from "../../tactics/clause.js";
import { RuleError } from "../../tactics/rules/rule.js";
import { type Checkpoint, ProofFailure } from "../../tactics/waterfall/goal.js";
import { untranslate } from "../language/untranslate.js";
import { BookError } from "../syntax/errors.js";
import { brief, prettyPrint, type PrintOptions } from "../syntax/printer.js";
import type { Environment } from "./environment.js";

const MOST_CHECKPOINTS = 3;
const MOST_LINES = 60;

/** A failed proof, with what it was to show, as in "the guards of F". */
export class Unproved extends Error {
  constructor(
    readonly subject: string,
    readonly failure: ProofFailure,
  ) {
    super(failure.message);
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

export function describeFailure(env: Environment, error: unknown, event?: Sym): string {
  const name = event === undefined ? "this event" : brief(event);
  if (error instanceof BookError) return error.message;
  if (error instanceof Unproved) return describeProof(env, error);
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

function describeProof(env: Environment, { subject, failure }: Unproved): string {
  const options = { from: { packages: env.packages, name: env.currentPackage } };
  const section = (title: string, underInduction: boolean): string[] => {
    const found = failure.checkpoints.filter((each) => each.underInduction === underInduction);
    const shown = found.slice(0, MOST_CHECKPOINTS).map((each) => showCheckpoint(each, options));
    const more = found.length - shown.length;
    return found.length === 0 ? [] : [title, ...shown, ...(more > 0 ? [`(${more} more)`] : [])];
  };
  return [
    sentence(`Could not prove ${subject}: ${failure.message}`),
    ...section("Stuck before induction:", false),
    ...section("Stuck under induction:", true),
  ].join("\n");
}

function showCheckpoint({ name, clause }: Checkpoint, options: PrintOptions): string {
  const lines = prettyPrint(untranslate(clauseTerm(clause), true), options).split("\n");
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "..."] : lines;
  return [name, ...shown].map((line) => `  ${line}`).join("\n");
}

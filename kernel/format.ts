// The codes of the binary certificate. docs/binary-format.md describes the layout.

export const MAGIC = "PCERT\n";
export const FORMAT_VERSION = 1;

/** The events that introduce a function or a statement. */
const INTRODUCTIONS = ["define", "theorem", "assume", "constrain", "choose"] as const;
export const EVENTS = ["import", "package", ...INTRODUCTIONS, "memoize"] as const;

/** The instructions of a proof. Those before `Claim` are the rules of inference. */
export const enum Op {
  Axiom,
  Theorem,
  PropositionalSchema,
  Contraction,
  Expansion,
  Associativity,
  Cut,
  Instantiation,
  FunctionalEquality,
  BetaReduction,
  BaseEval,
  Induction,
  FunctionalInstantiation,
  Claim,
  Save,
  Load,
  Roll,
}

/** The name of each `Op`. */
export const OP_NAMES = `axiom theorem propositional-schema contraction expansion associativity cut
  instantiation functional-equality beta-reduction base-eval induction functional-instantiation
  claim save load roll`.split(/\s+/);

/** The low two bits of a node's first number. */
export const enum NodeKind {
  Earlier,
  Part,
  Call,
  Spelled,
}

/** The remaining bits of a `Spelled` node. */
export const enum Spelling {
  Equal,
  Not,
  Or,
  Fact,
  Variable,
  Lambda,
  Integer,
  Ratio,
  Complex,
  Character,
  String,
  Symbol,
  Pair,
}

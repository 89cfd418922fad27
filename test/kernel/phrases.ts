// Pieces of certificates, in the language of the assembler.

/** A theorem that says that `call` evaluates to `value`. */
export const evaluates = (call: string, value: string, name = "ev") =>
  `(theorem ${name} (pequal* ${call} ${value}) (base-eval ${call}))`;

/** Steps that prove (pequal* term term). */
export const reflexive = (term: string) =>
  `(axiom (fact :reflexivity)) (instantiation (x ${term}))`;

/** Makes the kernel read a term in the middle of a proof. */
export const mentioning = (term: string) => `(theorem m (pequal* x x) (axiom (pequal* x x))
  (propositional-schema (pequal* ${term} x)))`;

/** The length of a list, recursive, with its termination assumed. */
export const SIZE = `(define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
  (given (pequal* (o-p (acl2-count x)) t))
  (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))`;

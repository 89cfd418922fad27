// A small certificate with every instruction and every kind of node, and no import or assumption.

import { reflexive } from "./phrases.js";

const VALUES = '(1/2 #c(1 -2) #\\a "text" :key . -36893488147419103232)';

export const SAMPLE = `
  (package "P" (car))
  (define ((swap (x) ((lambda (a b) (cons b a)) (car x) (cdr x)))) (0) (base-eval (o-p 0)))
  (theorem swapped (pequal* (swap '(0 . ${VALUES})) '(${VALUES} . 0)) (base-eval (swap '(0 . ${VALUES}))))
  (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons)) (instantiation (y x)))
  (theorem #:c-is-cons (holds (consp (c y))) (axiom (fact c)) (instantiation (x y)))
  (theorem p::pair (holds (consp (cons y 1)))
    (theorem (fact #:c-is-cons)) (axiom (fact :consp-cons)) (instantiation (y 1))
    (functional-instantiation ((c (z) (cons z 1))) 1))
  (choose w (x) v (< x v))
  (theorem chosen (fact w) (axiom (fact w))
    (beta-reduction ((lambda (x) x) 1)) (functional-equality cons a b c d) associativity
    (propositional-schema (part 0 2)) cut (claim (part 0 1)))
  (theorem induced (pequal* y y)
    (base-eval (o-p 0)) ${reflexive("y")} save (expansion (part 0 1)) contraction (roll 1)
    (induction (pequal* y y) 0) (load 0))`;

export const SAMPLE_CLAIMS = `(proofp-claims 1)
  (define swap (x) ((lambda (a b) (cons b a)) (car x) (cdr x)))
  (theorem swapped (pequal* (swap '(0 . ${VALUES})) '(${VALUES} . 0)))`;

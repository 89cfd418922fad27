; The rewriting library: equational proofs, critical pairs, the theorem of Knuth and Bendix, and
; decision procedures from complete systems.

(in-package "ACL2")

(include-book "word-problems")

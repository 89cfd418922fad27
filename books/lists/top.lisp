; The list library: rules for the built-in functions on lists, and permutations.
(in-package "ACL2")

(include-book "append")
(include-book "positions")
(include-book "membership")
(include-book "permutations")

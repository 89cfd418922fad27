; First-order unification: on terms as lists, and on term graphs in a stobj, with its cost.

(in-package "ACL2")

(include-book "../terms/top")
(include-book "unify")
(include-book "dag-unify")
(include-book "dag-cost")

; The ordinal library: the order, sums and lexicographic measures.
(in-package "ACL2")

(include-book "order")
(include-book "sum")
(include-book "lexicographic")

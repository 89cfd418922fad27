; The cost library: DEFCOST, and the bounds proved with it.
(in-package "ACL2")

(include-book "defcost")
(include-book "append")
(include-book "sorting")
(include-book "red-black-costs")

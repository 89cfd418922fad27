; The library of finite sets: the operations, the PICK-A-POINT hint, and the algebra.
(in-package "ACL2")

(include-book "operations")
(include-book "pick-a-point")
(include-book "algebra")

; Classes with inherited invariants and polymorphic methods, after Gamboa and Patterson, with
; nothing assumed: the macros DEFCLASS, DEFHIERARCHY, SPECIALIZE and IN-HIERARCHY.
(in-package "ACL2")

(include-book "defclass")
(include-book "clients")

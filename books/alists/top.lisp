; The association list library: what ASSOC finds after each built-in way to make or change an alist,
; their keys and values, and alists that agree on every key.
(in-package "ACL2")

(include-book "lookup")
(include-book "agreement")

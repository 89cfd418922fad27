; The library of abstract reductions: conversions, Newman's lemma and normal forms.

(in-package "ACL2")

(include-book "steps")
(include-book "newman")
(include-book "normal-forms")

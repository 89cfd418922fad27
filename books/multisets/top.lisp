; The multiset library: the extension of a well-founded relation to multisets, and DEFMUL.

(in-package "ACL2")

(include-book "defmul")

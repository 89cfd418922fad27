; Our stand-in for XDOC is one book, which serves for its lower layer too.

(in-package "ACL2")

(include-book "top")

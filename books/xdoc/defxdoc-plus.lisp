; Our stand-in for XDOC has defxdoc+ already.

(in-package "ACL2")

(include-book "top")

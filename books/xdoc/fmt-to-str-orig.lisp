; Macros print forms into their documentation with this. Our stand-in for XDOC never reads that.

(in-package "ACL2")

(include-book "top")

(defun xdoc::fmt-to-str-orig (form base-pkg state)
  (declare (xargs :mode :program :stobjs state) (ignore form base-pkg))
  (mv "" state))

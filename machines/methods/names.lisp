; Names for the events that a macro makes.
(in-package "ACL2")

(defun method-name (name suffix)
  (declare (xargs :mode :program))
  (packn-pos (list name "-" suffix)
             (if (equal (symbol-package-name name) "COMMON-LISP") 'method-name name)))

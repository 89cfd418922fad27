; Finite sets in two modules: one adds an element, and the other adds many without knowing how.
(in-package "ACL2")

(include-book "top")

(interface ione
  (sig setp (xs))
  (sig add (x xs))
  (con add-preserves-setp
    (implies (setp xs) (setp (add x xs)))))

(interface imany
  (extend ione)
  (sig add-all (xs ys))
  (con add-all-preserves-setp
    (implies (and (true-listp xs) (setp ys)) (setp (add-all xs ys)))))

(module many
  (import ione)
  (defun add-all (xs ys)
    (if (endp xs) ys (add (car xs) (add-all (cdr xs) ys))))
  (export imany))

(module one
  (defun setp (xs) (no-duplicatesp-equal xs))
  (defun add (x xs) (add-to-set-equal x xs))
  (export ione))

(link one-or-many (one many))

; GL: proofs of bit-level theorems by symbolic execution. docs/gl.md teaches it.
(in-package "GL")

(include-book "check")
(include-book "preferred")
(include-book "bindings")

;;; Rules for showing that a hypothesis implies FITS

(defthm fits-of-each-shape
  (implies (syntaxp (quotep shape))
           (equal (fits shape x)
                  (case (and (consp shape) (car shape))
                    (:bool (booleanp x))
                    (:int (signed-byte-p (cdr shape) x))
                    (:cons (and (consp x) (fits (cadr shape) (car x)) (fits (cddr shape) (cdr x))))
                    (otherwise (equal x (cdr shape))))))
  :hints (("Goal" :expand ((fits shape x)))))

(defthmd len-is-constant
  (implies (syntaxp (quotep n))
           (equal (equal (len x) n)
                  (if (zp n)
                      (and (equal n 0) (atom x))
                    (and (consp x) (equal (len (cdr x)) (- n 1)))))))

(defthmd member-of-constant
  (implies (and (syntaxp (quotep items)) (consp items))
           (iff (member-equal x items) (or (equal x (car items)) (member-equal x (cdr items))))))

(deftheory coverage-rules
  '(fits-of-each-shape len-is-constant member-of-constant unsigned-byte-p signed-byte-p
    integer-range-p natp posp bitp boolean-listp))

(defmacro acl2::def-gl-rule (&rest args) `(def-gl-thm ,@args))

(defmacro acl2::def-gl-ruled (name &rest args)
  `(progn (def-gl-thm ,name ,@args) (in-theory (disable ,name))))

(defmacro acl2::def-gl-thmd (&rest args) `(acl2::def-gl-ruled ,@args))

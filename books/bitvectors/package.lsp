(defconst *bits-imports*
  (append '(binary-logand binary-logior binary-logxor)
          *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*))

(defpkg "BITS" *bits-imports*)

(defpkg "X86" (union-eq *acl2-exports* *common-lisp-symbols-from-main-lisp-package*))

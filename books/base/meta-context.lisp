; The metafunction context. In the logic it is a list, of which these functions read one field each.
; While a rule is being tried, the prover answers in their place.
(in-package "ACL2")

(defconst *min-type-set* -16384)
(defconst *max-type-set* 16383)

(defun type-alist-entryp (x)
  (declare (xargs :guard t))
  (and (consp x) (pseudo-termp (car x)) (consp (cdr x))
       (integerp (cadr x)) (<= *min-type-set* (cadr x)) (<= (cadr x) *max-type-set*)))

(defun type-alistp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (type-alist-entryp (car x)) (type-alistp (cdr x)))
    (eq x nil)))

(defun mfc-rdepth (mfc)
  (declare (xargs :guard t))
  (and (true-listp mfc) (car mfc)))

(defun mfc-type-alist (mfc)
  (declare (xargs :guard t))
  (and (and (true-listp mfc) (type-alistp (cadr mfc)))
       (cadr mfc)))

(defun mfc-world (mfc)
  (declare (xargs :guard t))
  (and (true-listp mfc) (car (cddddr mfc))))

(defun mfc-ancestors (mfc)
  (declare (xargs :guard t))
  (and (and (true-listp mfc) (true-listp (caddr (cddddr mfc))))
       (caddr (cddddr mfc))))

(defun mfc-clause (mfc)
  (declare (xargs :guard t))
  (let* ((settings (cadr (cddddr (cddddr mfc))))
         (clause (cdar (cddddr settings))))
    (and (and (true-listp mfc) (true-listp settings) (consp (nth 4 settings))
              (pseudo-term-listp clause))
         clause)))

(defun mfc-unify-subst (mfc)
  (declare (xargs :guard t))
  (and (true-listp mfc) (car (cddddr (cddddr (cddddr mfc))))))

(defthm pseudo-term-listp-mfc-clause
  (pseudo-term-listp (mfc-clause mfc))
  :hints (("Goal" :in-theory (disable nth pseudo-term-listp true-listp))))

(defthm type-alistp-mfc-type-alist
  (type-alistp (mfc-type-alist mfc)))

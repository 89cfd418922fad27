; Renaming apart. (RENAMING VARS AVOID) sends VARS to distinct variables outside AVOID. Then any
; instance of a term over AVOID and any instance of a renamed term come from one substitution.

(in-package "ACL2")

(include-book "substitutions")

; A natural above all those in VARS.
(defun fresh-var (vars)
  (declare (xargs :guard t))
  (cond ((atom vars) 0)
        ((natp (car vars)) (max (+ 1 (car vars)) (fresh-var (cdr vars))))
        (t (fresh-var (cdr vars)))))

(defthm natp-of-fresh-var
  (natp (fresh-var vars))
  :rule-classes :type-prescription)

(defthm fresh-var-is-fresh
  (implies (and (integerp n) (<= (fresh-var vars) n))
           (not (member-equal n vars))))

; Sends VARS to N, N + 1 and so on.
(defun number-vars (vars n)
  (declare (xargs :guard (natp n)))
  (and (consp vars)
       (cons (cons (car vars) n) (number-vars (cdr vars) (+ 1 n)))))

; Sends N, N + 1 and so on to the values of VARS under S.
(defun numbered-values (vars n s)
  (declare (xargs :guard (natp n)))
  (and (consp vars)
       (cons (cons n (subst-value (car vars) s)) (numbered-values (cdr vars) (+ 1 n) s))))

(defun renaming (vars avoid)
  (declare (xargs :guard t))
  (number-vars vars (fresh-var avoid)))

; Acts as S-AVOID on AVOID, and on the new names of VARS as S-VARS does on the old ones.
(defun joint-subst (vars avoid s-avoid s-vars)
  (declare (xargs :guard t))
  (append (restrict-subst avoid s-avoid)
          (numbered-values vars (fresh-var avoid) s-vars)))

(local (defthm number-of-var
         (implies (and (member-equal v vars) (natp n))
                  (and (integerp (subst-value v (number-vars vars n)))
                       (<= n (subst-value v (number-vars vars n)))))
         :rule-classes ((:rewrite :corollary
                                  (implies (and (member-equal v vars) (natp n))
                                           (and (integerp (subst-value v (number-vars vars n)))
                                                (not (consp (subst-value v (number-vars vars n)))))))
                        (:linear :corollary
                                 (implies (and (member-equal v vars) (natp n))
                                          (<= n (subst-value v (number-vars vars n))))))))

(local (defthm value-of-number
         (implies (and (member-equal v vars) (natp n))
                  (equal (subst-value (subst-value v (number-vars vars n))
                                      (numbered-values vars n s))
                         (subst-value v s)))))

(defthm renaming-gives-new-variables
  (implies (member-equal v vars)
           (and (not (consp (subst-value v (renaming vars avoid))))
                (not (member-equal (subst-value v (renaming vars avoid)) avoid)))))

(defthm joint-subst-value-of-avoided
  (implies (member-equal v avoid)
           (equal (subst-value v (joint-subst vars avoid s-avoid s-vars))
                  (subst-value v s-avoid))))

(defthm joint-subst-value-of-renamed
  (implies (member-equal v vars)
           (equal (subst-value (subst-value v (renaming vars avoid))
                               (joint-subst vars avoid s-avoid s-vars))
                  (subst-value v s-vars))))

(in-theory (disable renaming joint-subst))

(defthm-terms
  (renaming-is-apart
   (implies (and (subsetp-equal (term-vars x) vars) (member-equal v avoid))
            (not (member-equal v (term-vars (apply-subst x (renaming vars avoid)))))))
  (renaming-list-is-apart
   (implies (and (subsetp-equal (term-vars-list x) vars) (member-equal v avoid))
            (not (member-equal v (term-vars-list (apply-subst-list x (renaming vars avoid))))))))

(defthm-terms
  (joint-subst-on-avoided
   (implies (subsetp-equal (term-vars x) avoid)
            (equal (apply-subst x (joint-subst vars avoid s-avoid s-vars))
                   (apply-subst x s-avoid))))
  (joint-subst-on-avoided-list
   (implies (subsetp-equal (term-vars-list x) avoid)
            (equal (apply-subst-list x (joint-subst vars avoid s-avoid s-vars))
                   (apply-subst-list x s-avoid)))))

(defthm-terms
  (joint-subst-on-renamed
   (implies (subsetp-equal (term-vars x) vars)
            (equal (apply-subst (apply-subst x (renaming vars avoid))
                                (joint-subst vars avoid s-avoid s-vars))
                   (apply-subst x s-vars))))
  (joint-subst-on-renamed-list
   (implies (subsetp-equal (term-vars-list x) vars)
            (equal (apply-subst-list (apply-subst-list x (renaming vars avoid))
                                     (joint-subst vars avoid s-avoid s-vars))
                   (apply-subst-list x s-vars)))))

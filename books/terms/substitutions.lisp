; Substitutions: association lists from variables to terms, applied to all variables at once.
; Gives composition, restriction, and the law that an instance depends on the term's own variables
; and on nothing else. Every object is a substitution.

(in-package "ACL2")

(include-book "terms")

; The first term that S gives for V, or V itself.
(defun subst-value (v s)
  (declare (xargs :guard t))
  (cond ((atom s) v)
        ((and (consp (car s)) (equal v (caar s))) (cdar s))
        (t (subst-value v (cdr s)))))

(defun subst-domain (s)
  (declare (xargs :guard t))
  (cond ((atom s) nil)
        ((consp (car s)) (cons (caar s) (subst-domain (cdr s))))
        (t (subst-domain (cdr s)))))

(mutual-recursion
 (defun apply-subst (x s)
   (declare (xargs :guard t))
   (if (atom x)
       (subst-value x s)
     (cons (car x) (apply-subst-list (cdr x) s))))
 (defun apply-subst-list (x s)
   (declare (xargs :guard t))
   (if (atom x)
       x
     (cons (apply-subst (car x) s) (apply-subst-list (cdr x) s)))))

(defthm apply-subst-of-application
  (implies (consp x)
           (equal (apply-subst x s) (cons (car x) (apply-subst-list (cdr x) s)))))

(defthm subst-value-outside-domain
  (implies (not (member-equal v (subst-domain s)))
           (equal (subst-value v s) v)))

(defthm subst-value-of-append
  (equal (subst-value v (append s1 s2))
         (if (member-equal v (subst-domain s1))
             (subst-value v s1)
           (subst-value v s2))))

(defthm subst-domain-of-append
  (equal (subst-domain (append s1 s2))
         (append (subst-domain s1) (subst-domain s2))))

(defthm consp-of-apply-subst-list
  (equal (consp (apply-subst-list x s)) (consp x))
  :hints (("Goal" :expand (apply-subst-list x s))))

(defthm len-of-apply-subst-list
  (equal (len (apply-subst-list x s)) (len x))
  :hints (("Goal" :induct (len x))))

(defthm-terms
  (apply-empty-subst (equal (apply-subst x nil) x))
  (apply-empty-subst-list (equal (apply-subst-list x nil) x)))

;;; Composition

; First S1, then S2.
(defun compose-subst (s1 s2)
  (declare (xargs :guard t))
  (cond ((atom s1) s2)
        ((consp (car s1))
         (cons (cons (caar s1) (apply-subst (cdar s1) s2))
               (compose-subst (cdr s1) s2)))
        (t (compose-subst (cdr s1) s2))))

(defthm subst-value-of-compose-subst
  (implies (atom v)
           (equal (subst-value v (compose-subst s1 s2))
                  (apply-subst (subst-value v s1) s2))))

(defthm-terms
  (apply-compose-subst
   (equal (apply-subst x (compose-subst s1 s2))
          (apply-subst (apply-subst x s1) s2)))
  (apply-compose-subst-list
   (equal (apply-subst-list x (compose-subst s1 s2))
          (apply-subst-list (apply-subst-list x s1) s2))))

(defthm compose-subst-is-associative
  (equal (compose-subst (compose-subst s1 s2) s3)
         (compose-subst s1 (compose-subst s2 s3))))

;;; Agreement and restriction

(defun agree-on (vars s1 s2)
  (declare (xargs :guard t))
  (or (atom vars)
      (and (equal (subst-value (car vars) s1) (subst-value (car vars) s2))
           (agree-on (cdr vars) s1 s2))))

(defthm agree-on-append
  (equal (agree-on (append vars1 vars2) s1 s2)
         (and (agree-on vars1 s1 s2) (agree-on vars2 s1 s2))))

(defthmd agree-on-member
  (implies (and (agree-on vars s1 s2) (member-equal v vars))
           (equal (equal (subst-value v s1) (subst-value v s2)) t)))

(defthm agree-on-subset
  (implies (and (agree-on vars s1 s2) (subsetp-equal some vars))
           (agree-on some s1 s2))
  :hints (("Goal" :in-theory (enable agree-on-member))))

(defthm-terms
  (same-instance-iff-agree
   (equal (equal (apply-subst x s1) (apply-subst x s2))
          (agree-on (term-vars x) s1 s2)))
  (same-instances-iff-agree
   (equal (equal (apply-subst-list x s1) (apply-subst-list x s2))
          (agree-on (term-vars-list x) s1 s2))))

; What S does to VARS, as a substitution that binds each of them and nothing else.
(defun restrict-subst (vars s)
  (declare (xargs :guard t))
  (and (consp vars)
       (cons (cons (car vars) (subst-value (car vars) s))
             (restrict-subst (cdr vars) s))))

(defthm subst-value-of-restrict-subst
  (equal (subst-value v (restrict-subst vars s))
         (if (member-equal v vars) (subst-value v s) v)))

(defthm subst-domain-of-restrict-subst
  (equal (subst-domain (restrict-subst vars s)) (true-list-fix vars)))

(local (defthm restrict-subst-agrees
         (implies (subsetp-equal some vars)
                  (agree-on some (restrict-subst vars s) s))))

(defthm apply-restrict-subst
  (implies (subsetp-equal (term-vars x) vars)
           (equal (apply-subst x (restrict-subst vars s))
                  (apply-subst x s))))

(in-theory (disable same-instance-iff-agree same-instances-iff-agree))

;;; Sizes

(defthm-terms
  (instance-is-no-smaller
   (<= (term-size x) (term-size (apply-subst x s)))
   :rule-classes :linear)
  (instances-are-no-smaller
   (<= (term-size-list x) (term-size-list (apply-subst-list x s)))
   :rule-classes :linear))

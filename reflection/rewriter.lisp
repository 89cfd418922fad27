; A conditional rewriter over the user's proved rules. It works inside out, backchains on
; hypotheses, evaluates calls on constants, and assumes the test of an IF in its branches.
;
;   :hints ((rewrite-with (rule1 rule2 definition3)
;                         :evaluate (f g)   ; also run these functions on constants
;                         :depth 100000     ; of rules applied one inside another's result
;                         :backchain 8))    ; of hypotheses within hypotheses
;
; Rules are tried in the order given, and always from left to right: there are no loop stoppers, and
; a variable that the left side does not bind stands for NIL. What remains of the goal is a subgoal.
(in-package "ACL2")

(include-book "rules")
(begin-term-proofs)

;;; KNOWN pairs terms with their truth values.

(defun known-holdsp (known a)
  (or (atom known)
      (and (iff (term-ev (caar known) a) (cdar known)) (known-holdsp (cdr known) a))))

(defund assume-test (test truth known)
  (cond ((not (term-calls if test)) (acons test truth known))
        ((and truth (equal (cadddr test) *nil*))
         (assume-test (cadr test) t (assume-test (caddr test) t known)))
        ((and (equal (caddr test) *nil*) (equal (cadddr test) *t*))
         (assume-test (cadr test) (not truth) known))
        ((and (not truth) (equal (caddr test) *t*))
         (assume-test (cadr test) nil (assume-test (cadddr test) nil known)))
        (t (acons test truth known))))

; Where IFFP is true, only the truth of a term matters.
(defund use-known (x iffp known)
  (let ((entry (assoc-equal x known)))
    (cond ((atom entry) x)
          ((not (cdr entry)) *nil*)
          (iffp *t*)
          (t x))))

(defund join-branches (test then else)
  (if (equal then else) then (list 'if test then else)))

; A list of one substitution by which the rule applies to X, or NIL.
(defund match-rule (rule x iffp)
  (and (consp x)
       (consp (rule-left rule))
       (equal (car (rule-left rule)) (car x))
       (or iffp (not (rule-iffp rule)))
       (match-term (rule-left rule) x)))

(defund true-constantp (x)
  (and (term-calls quote x) (cadr x) t))

; The rules and the definitions to evaluate by.
(defund theory-validp (theory)
  (and (rules-validp (car theory)) (terms-validp (cdr theory))))

; MODE is :TERM or :TERMS, to rewrite the instance of X under SIGMA, whose terms are rewritten
; already. Or it is :RULES, to try the list of rules SIGMA on the term X.
(defun rewrite-by-rules (mode x sigma iffp known theory depth backchain)
  (declare (xargs :measure (if (equal mode :rules)
                               (make-ord 1 (+ 2 (* 2 (nfix depth))) (len sigma))
                             (make-ord 1 (+ 1 (* 2 (nfix depth))) (acl2-count x)))))
  (cond
   ((equal mode :rules)
    (if (atom sigma)
        x
      (let ((match (match-rule (car sigma) x iffp)))
        (if (and match
                 (true-constantp
                  (rewrite-by-rules :term (rule-hypothesis (car sigma)) (car match) t known theory
                                    (if (zp backchain) 0 depth) (1- backchain))))
            (rewrite-by-rules :term (rule-right (car sigma)) (car match) iffp known theory
                              depth backchain)
          (rewrite-by-rules :rules x (cdr sigma) iffp known theory depth backchain)))))
   ((equal mode :terms)
    (if (atom x)
        nil
      (cons (rewrite-by-rules :term (car x) sigma nil known theory depth backchain)
            (rewrite-by-rules :terms (cdr x) sigma nil known theory depth backchain))))
   ((atom x) (use-known (substitute-variable x sigma) iffp known))
   ((equal (car x) 'quote) x)
   ((equal (car x) 'if)
    (let ((test (rewrite-by-rules :term (cadr x) sigma t known theory depth backchain)))
      (cond ((not (term-calls quote test))
             (join-branches test
                            (rewrite-by-rules :term (caddr x) sigma iffp (assume-test test t known)
                                              theory depth backchain)
                            (rewrite-by-rules :term (cadddr x) sigma iffp
                                              (assume-test test nil known) theory depth backchain)))
            ((cadr test) (rewrite-by-rules :term (caddr x) sigma iffp known theory depth backchain))
            (t (rewrite-by-rules :term (cadddr x) sigma iffp known theory depth backchain)))))
   (t (let ((args (rewrite-by-rules :terms (cdr x) sigma nil known theory depth backchain)))
        (if (consp (car x))
            (rewrite-by-rules :term (caddar x) (pairlis$ (cadar x) args) iffp known theory
                              depth backchain)
          (let ((call (use-known (fold-call (car x) args (cdr theory)) iffp known)))
            (if (zp depth)
                call
              (rewrite-by-rules :rules call (car theory) iffp known theory
                                (1- depth) backchain))))))))

; HINT is (THEOREMS DEFINITIONS DEPTH BACKCHAIN).
(defund rewrite-cp (clause hint)
  (let ((rest (rewrite-by-rules :term (connectives-to-ifs (disjoin clause)) t t nil
                                (cons (theorem-rules (car hint)) (cadr hint))
                                (caddr hint) (cadddr hint)))
        (theorems (unit-clauses (append (car hint) (cadr hint)))))
    (if (true-constantp rest) theorems (cons (list rest) theorems))))

;;; Soundness

(local (defund seen-as (iffp value)
         (if iffp (if value t nil) value)))

(local (defthm seen-plainly
         (and (equal (seen-as nil value) value)
              (equal (seen-as t value) (if value t nil)))
         :hints (("Goal" :in-theory (enable seen-as)))))

(local (defthm assume-test-holds
         (implies (and (known-holdsp known a) (iff (term-ev test a) truth))
                  (known-holdsp (assume-test test truth known) a))
         :hints (("Goal" :in-theory (enable assume-test) :induct (assume-test test truth known)))))

(local (defthm known-terms-have-their-truth
         (implies (and (known-holdsp known a) (consp (assoc-equal x known)))
                  (iff (cdr (assoc-equal x known)) (term-ev x a)))))

(local (defthm use-known-is-right
         (implies (known-holdsp known a)
                  (equal (seen-as iffp (term-ev (use-known x iffp known) a))
                         (seen-as iffp (term-ev x a))))
         :hints (("Goal" :in-theory (enable use-known seen-as)))))

(local (defthm value-of-join-branches
         (equal (term-ev (join-branches test then else) a)
                (if (term-ev test a) (term-ev then a) (term-ev else a)))
         :hints (("Goal" :in-theory (enable join-branches)))))

(local (defthm true-constants-are-true
         (implies (true-constantp x) (term-ev x a))
         :hints (("Goal" :in-theory (enable true-constantp)))))

(local (defthm matched-rule-is-right
         (let ((b (substitution-env (car (match-rule (car rules) x iffp)) a)))
           (implies (and (match-rule (car rules) x iffp)
                         (rules-validp rules)
                         (consp rules)
                         (term-ev (rule-hypothesis (car rules)) b))
                    (equal (seen-as iffp (term-ev (rule-right (car rules)) b))
                           (seen-as iffp (term-ev x a)))))
         :hints (("Goal" :in-theory (enable match-rule seen-as)
                  :do-not-induct t
                  :use (:instance first-valid-rule-holds
                                  (a (substitution-env (car (match-term (caar rules) x)) a)))))))

(local (defthm parts-of-a-valid-theory
         (implies (theory-validp theory)
                  (and (rules-validp (car theory)) (terms-validp (cdr theory))))
         :hints (("Goal" :in-theory (enable theory-validp)))))

(local (defthm call-on-rewritten-arguments
         (implies (and (equal (term-ev-list args a) (term-ev-list (cdr x) b))
                       (consp x)
                       (not (equal (car x) 'quote)))
                  (equal (equal (seen-as iffp (term-ev (cons (car x) args) a))
                                (seen-as iffp (term-ev x b)))
                         t))
         :hints (("Goal" :use term-ev-of-equal-arguments
                  :in-theory (disable term-ev-of-equal-arguments)))))

(local (in-theory (disable known-holdsp known-terms-have-their-truth terms-validp)))

(local (defthm rewrite-by-rules-is-right
         (implies (and (theory-validp theory)
                       (known-holdsp known a)
                       (or (not (equal mode :rules)) (rules-validp sigma)))
                  (let ((result (rewrite-by-rules mode x sigma iffp known theory depth backchain)))
                    (if (equal mode :terms)
                        (equal (term-ev-list result a) (term-ev-list x (substitution-env sigma a)))
                      (equal (seen-as iffp (term-ev result a))
                             (seen-as iffp (term-ev x (if (equal mode :rules)
                                                          a
                                                        (substitution-env sigma a))))))))
         :rule-classes nil
         :hints (("Goal" :induct (rewrite-by-rules mode x sigma iffp known theory depth backchain)
                  :in-theory (disable (:definition rewrite-by-rules))
                  :do-not '(eliminate-destructors generalize fertilize)
                  :do-not-induct t
                  :expand ((rewrite-by-rules mode x sigma iffp known theory depth backchain)
                           (rewrite-by-rules :terms x sigma iffp known theory depth backchain)
                           (rewrite-by-rules :rules x sigma iffp known theory depth backchain))))))

(in-theory (disable rewrite-by-rules))

(defthm rewrite-cp-is-sound
  (implies (term-ev (conjoin-clauses (rewrite-cp clause hint))
                    (falsify-some-term (append (car hint) (cadr hint)) a))
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable rewrite-cp theory-validp known-holdsp)
           :do-not-induct t
           :cases ((terms-validp (append (car hint) (cadr hint))))
           :use (:instance rewrite-by-rules-is-right
                           (mode :term) (x (connectives-to-ifs (disjoin clause)))
                           (sigma t) (iffp t) (known nil)
                           (theory (cons (theorem-rules (car hint)) (cadr hint)))
                           (depth (caddr hint)) (backchain (cadddr hint))))))

(defun rewrite-with-hint (names fns depth backchain world)
  (declare (xargs :mode :program))
  (let ((theorems (named-formulas names world))
        (definitions (named-formulas (defined-ancestors fns nil world) world)))
    (processor-hint-citing 'rewrite-cp
                           (list (strip-cars theorems) (strip-cars definitions) depth backchain)
                           (append theorems definitions))))

(defmacro rewrite-with (names &key evaluate (depth '100000) (backchain '8))
  `(rewrite-with-hint ',names ',evaluate ,depth ,backchain world))

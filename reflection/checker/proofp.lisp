; PROOFP, Davis's checker of appeals with its twelve rules, and PROVABLEP.
; Each rule gives the conclusion that it draws, or NIL where it does not apply.
(in-package "CHECKER")

(include-book "formulas")

;;; A theory is what a proof may cite, and the functions that it may mention.

(defund make-theory (axioms theorems arities) (list axioms theorems arities))
(defund axioms (th) (car th))
(defund theorems (th) (cadr th))
(defund arities (th) (caddr th))

;;; The rules

; A v A  |-  A
(defund contraction-rule (p)
  (and (por-p p) (equal (lhs p) (rhs p)) (lhs p)))

; A v (B v C)  |-  (A v B) v C
(defund associativity-rule (p)
  (and (por-p p) (por-p (rhs p)) (por (por (lhs p) (lhs (rhs p))) (rhs (rhs p)))))

; A v B,  ~A v C  |-  B v C
(defund cut-rule (p q)
  (and (por-p p) (por-p q) (pnot-p (lhs q)) (equal (lhs (lhs q)) (lhs p))
       (por (rhs p) (rhs q))))

(defun last-disjunct (a)
  (if (por-p a) (last-disjunct (rhs a)) a))

(defun unless-different (xs ys a)
  (if (consp xs)
      (por (pnot (pequal (car xs) (car ys))) (unless-different (cdr xs) (cdr ys) a))
    a))

(defun callp (x)
  (and (consp x) (symbolp (car x)) (not (equal (car x) 'quote))))

; |-  x1 /= y1 v ... v xn /= yn v (f x1 ... xn) = (f y1 ... yn)
(defund functional-equality-rule (x y)
  (and (callp x) (callp y) (equal (car x) (car y)) (equal (len (cdr x)) (len (cdr y)))
       (unless-different (cdr x) (cdr y) (pequal x y))))

; |-  ((lambda (v ...) body) x ...) = body/[v <- x ...]
(defund beta-reduction-rule (x)
  (and (consp (car x))
       (lambdap (car x) (len (cdr x)))
       (pequal x (subst-term (caddar x) (pairlis$ (cadar x) (cdr x))))))

; The functions that BASE-EVAL runs.
(defconst *base-calls*
  '((if x y z) (equal x y) (not x) (o-p x) (o< x y)
    (consp x) (cons x y) (car x) (cdr x)
    (acl2-numberp x) (complex-rationalp x) (rationalp x) (integerp x)
    (binary-+ x y) (binary-* x y) (unary-- x) (unary-/ x) (< x y)
    (numerator x) (denominator x) (complex x y) (realpart x) (imagpart x)
    (characterp x) (char-code x) (code-char x) (stringp x) (coerce x y)
    (symbolp x) (symbol-name x) (symbol-package-name x) (intern-in-package-of-symbol x y)))

(defun arities-of (calls)
  (and (consp calls) (acons (caar calls) (len (cdar calls)) (arities-of (cdr calls)))))

(defconst *base-arities* (arities-of *base-calls*))

(defun base-cases (calls)
  (and (consp calls) (cons `(,(caar calls) (list 'quote ,(car calls))) (base-cases (cdr calls)))))

; The quoted value, or NIL for another function.
(make-event `(defund base-apply (fn x y z) (case fn ,@(base-cases *base-calls*))))

(defun constantsp (xs)
  (or (atom xs) (and (equal (caar xs) 'quote) (constantsp (cdr xs)))))

; |-  (f 'c1 ... 'cn) = 'value
(defund base-eval-rule (x)
  (let ((value (base-apply (car x) (cadr (cadr x)) (cadr (caddr x)) (cadr (cadddr x)))))
    (and value (constantsp (cdr x)) (pequal x value))))

; An induction has a measure M, tests QS, and CASES: for each test, a list of substitutions.

(defun sigma-listp (sigmas arities)
  (if (consp sigmas)
      (and (sigmap (car sigmas) arities) (sigma-listp (cdr sigmas) arities))
    (null sigmas)))

(defun casesp (qs cases arities)
  (if (consp qs)
      (and (consp cases) (sigma-listp (car cases) arities) (casesp (cdr qs) (cdr cases) arities))
    (and (null qs) (null cases))))

(defun denied-instances (a sigmas)
  (and (consp sigmas)
       (cons (pnot (subst-formula a (car sigmas))) (denied-instances a (cdr sigmas)))))

; A v ~q v ~A/sigma1 v ... v ~A/sigman, for each case
(defun induction-steps (a qs cases)
  (and (consp qs)
       (cons (por a (disjunction (pnot (car qs)) (denied-instances a (car cases))))
             (induction-steps a (cdr qs) (cdr cases)))))

; ~q v (o< m/sigma m) = 't, for each substitution
(defun case-descents (m q sigmas)
  (and (consp sigmas)
       (cons (por (pnot q) (pequal (list 'o< (subst-term m (car sigmas)) m) ''t))
             (case-descents m q (cdr sigmas)))))

(defun descents (m qs cases)
  (and (consp qs)
       (append (case-descents m (car qs) (car cases)) (descents m (cdr qs) (cdr cases)))))

(defund induction-premises (a m qs cases)
  (cons (disjunction a qs)
        (append (induction-steps a qs cases)
                (cons (pequal (list 'o-p m) ''t) (descents m qs cases)))))

(defund induction-rule (a premises extras arities)
  (let ((m (car extras)) (qs (cadr extras)) (cases (caddr extras)))
    (and (tuplep 3 extras)
         (casesp qs cases arities)
         (equal premises (induction-premises a m qs cases))
         a)))

; What RULE concludes from the formulas PREMISES. It finds its operands in A, the stated conclusion.
(defund infer (rule a premises extras th)
  (let ((p (car premises)))
    (cond ((equal rule 'induction) (induction-rule a premises extras (arities th)))
          ((equal rule 'instantiation)
           (and (equal (len premises) 1) (sigmap extras (arities th)) (subst-formula p extras)))
          (extras nil)
          ((atom premises)
           (case rule
             (axiom (and (member-equal a (axioms th)) a))
             (theorem (and (member-equal a (theorems th)) a))
             (propositional-schema (por (pnot (rhs a)) (rhs a)))
             (functional-equality
              (functional-equality-rule (lhs (last-disjunct a)) (rhs (last-disjunct a))))
             (beta-reduction (beta-reduction-rule (lhs a)))
             (base-eval (base-eval-rule (lhs a)))))
          ((atom (cdr premises))
           (case rule
             (contraction (contraction-rule p))
             (expansion (por (lhs a) p))
             (associativity (associativity-rule p))))
          (t (and (atom (cddr premises)) (equal rule 'cut) (cut-rule p (cadr premises)))))))

(defund proofp-step-okp (rule a premises extras th)
  (equal (infer rule a premises extras th) a))

;;; Appeals: (METHOD CONCLUSION [SUBPROOFS [EXTRAS]])

(defund appeal (rule a subproofs extras) (list rule a subproofs extras))
(defund rule-of (x) (car x))
(defund conclusion (x) (cadr x))
(defund subproofs (x) (caddr x))
(defund extras (x) (cadddr x))

(defund appealp (x)
  (and (true-listp x) (<= 2 (len x)) (<= (len x) 4)))

(defthm parts-of-appeal
  (let ((x (appeal rule a subproofs extras)))
    (and (appealp x) (equal (rule-of x) rule) (equal (conclusion x) a)
         (equal (subproofs x) subproofs) (equal (extras x) extras)))
  :hints (("Goal" :in-theory (enable appeal appealp rule-of conclusion subproofs extras))))

(defthm subproofs-are-smaller
  (implies (consp xs) (< (acl2-count (subproofs (car xs))) (acl2-count xs)))
  :hints (("Goal" :in-theory (enable subproofs))))

(defun conclusions (xs)
  (and (consp xs) (cons (conclusion (car xs)) (conclusions (cdr xs)))))

; NAME accepts an appeal if STEP-OKP accepts each of its steps, and LIST-NAME a list of such.
(defmacro defchecker (name list-name step-okp)
  `(progn
     (defund ,list-name (xs th)
       (if (consp xs)
           (let ((x (car xs)))
             (and (appealp x)
                  (formulap (conclusion x) (arities th))
                  (,step-okp (rule-of x) (conclusion x) (conclusions (subproofs x)) (extras x) th)
                  (,list-name (subproofs x) th)
                  (,list-name (cdr xs) th)))
         (null xs)))
     (defund ,name (x th)
       (,list-name (list x) th))))

(defchecker proofp proofp-list proofp-step-okp)

(defund proves (x a th)
  (and (proofp x th) (equal (conclusion x) a)))

(defun-sk provablep (a th)
  (exists x (proves x a th))
  :skolem-name some-proof)

(in-theory (disable provablep))

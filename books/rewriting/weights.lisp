; Polynomial interpretations give reduction orders, and a test that a rule decreases in one.
;
; Variables range over the naturals. An application weighs the sum of its arguments plus the surplus
; of its symbol, so weight is strictly monotonic whatever the surpluses are. WEIGHTS is a list of
; entries ((SYMBOL PARAMETER...) SURPLUS), the surplus being made of the parameters, naturals, + and
; *. A symbol with no entry has none.

(in-package "ACL2")

(include-book "polynomials")
(include-book "proofs")
(local (include-book "../arithmetic/inequalities"))

; What stands in VALUES where V does in PARAMETERS.
(defun parameter-value (v parameters values)
  (declare (xargs :guard t))
  (and (consp parameters)
       (consp values)
       (if (equal v (car parameters))
           (car values)
         (parameter-value v (cdr parameters) (cdr values)))))

; (PARAMETERS SURPLUS) for SYMBOL.
(defun weight-entry (symbol weights)
  (declare (xargs :guard t))
  (and (consp weights)
       (let ((call (field-at 0 (car weights))))
         (if (and (consp call) (equal symbol (car call)))
             (list (cdr call) (field-at 1 (car weights)))
           (weight-entry symbol (cdr weights))))))

(defun surplus-value (e parameters values)
  (declare (xargs :guard t :verify-guards nil))
  (cond ((natp e) e)
        ((atom e) (nfix (parameter-value e parameters values)))
        ((atom (cdr e)) (if (eq (car e) '*) 1 0))
        (t (let ((first (surplus-value (cadr e) parameters values))
                 (rest (surplus-value (cons (car e) (cddr e)) parameters values)))
             (if (eq (car e) '*) (* first rest) (+ first rest))))))

(defthm natp-of-surplus-value
  (natp (surplus-value e parameters values))
  :rule-classes :type-prescription)

(verify-guards surplus-value)

(defun total-weight (values)
  (declare (xargs :guard t))
  (if (atom values) 0 (+ (nfix (car values)) (total-weight (cdr values)))))

(defun application-weight (symbol values weights)
  (declare (xargs :guard t))
  (let ((entry (weight-entry symbol weights)))
    (+ (total-weight values) (surplus-value (field-at 1 entry) (field-at 0 entry) values))))

(local (in-theory (disable field-at weight-entry)))

(mutual-recursion
 (defun term-weight (x env weights)
   (declare (xargs :guard t))
   (if (atom x)
       (natural-value x env)
     (application-weight (car x) (term-weights (cdr x) env weights) weights)))
 (defun term-weights (x env weights)
   (declare (xargs :guard t))
   (and (consp x)
        (cons (term-weight (car x) env weights) (term-weights (cdr x) env weights)))))

(defthm natp-of-term-weight
  (natp (term-weight x env weights))
  :rule-classes :type-prescription
  :hints (("Goal" :expand (term-weight x env weights))))

; The order
(defun-sk lighter-p (x y weights)
  (forall (env) (< (term-weight x env weights) (term-weight y env weights)))
  :rewrite :direct)

(in-theory (disable lighter-p))

;;; Closure under instance

(local (defun weigh-subst (s env weights)
         (cond ((atom s) env)
               ((consp (car s))
                (acons (caar s) (term-weight (cdar s) env weights)
                       (weigh-subst (cdr s) env weights)))
               (t (weigh-subst (cdr s) env weights)))))

(local (defthm weight-of-subst-value
         (implies (atom v)
                  (equal (term-weight (subst-value v s) env weights)
                         (natural-value v (weigh-subst s env weights))))
         :hints (("Goal" :in-theory (enable natural-value)))))

(local (defthm-terms
         (weight-of-instance
          (equal (term-weight (apply-subst x s) env weights)
                 (term-weight x (weigh-subst s env weights) weights)))
         (weights-of-instances
          (equal (term-weights (apply-subst-list x s) env weights)
                 (term-weights x (weigh-subst s env weights) weights)))
         :hints (:in-theory (disable application-weight))))

(defthm lighter-p-is-closed-under-instance
  (implies (lighter-p x y weights)
           (lighter-p (apply-subst x s) (apply-subst y s) weights))
  :hints (("Goal" :expand (lighter-p (apply-subst x s) (apply-subst y s) weights))))

;;; Closure under context

(local (defun parameter-induction (i parameters values)
         (if (zp i)
             (list parameters values)
           (parameter-induction (- i 1) (cdr parameters) (cdr values)))))

(local (defthm parameter-value-is-monotonic
         (implies (and (natp a) (natp b) (< a b))
                  (<= (nfix (parameter-value v parameters (update-nth i a values)))
                      (nfix (parameter-value v parameters (update-nth i b values)))))
         :hints (("Goal" :induct (parameter-induction i parameters values)))))

(local (defthm surplus-is-monotonic
         (implies (and (natp a) (natp b) (< a b))
                  (<= (surplus-value e parameters (update-nth i a values))
                      (surplus-value e parameters (update-nth i b values))))
         :hints (("Goal" :induct (surplus-value e parameters values)
                  :in-theory (e/d (product-is-monotonic) (nfix update-nth))))))

(local (defthm total-weight-is-monotonic
         (implies (and (natp a) (natp b) (< a b))
                  (< (total-weight (update-nth i a values))
                     (total-weight (update-nth i b values))))))

(local (defthm application-weight-is-monotonic
         (implies (and (natp a) (natp b) (< a b))
                  (< (application-weight symbol (update-nth i a values) weights)
                     (application-weight symbol (update-nth i b values) weights)))
         :hints (("Goal" :use (total-weight-is-monotonic
                               (:instance surplus-is-monotonic
                                          (e (field-at 1 (weight-entry symbol weights)))
                                          (parameters (field-at 0 (weight-entry symbol weights)))))
                  :in-theory (disable total-weight-is-monotonic surplus-is-monotonic)))))

(local (defthm weights-of-update-nth
         (implies (< (nfix i) (len x))
                  (equal (term-weights (update-nth i new x) env weights)
                         (update-nth i (term-weight new env weights) (term-weights x env weights))))
         :hints (("Goal" :induct (update-nth i new x)))))

(local (defthm weight-is-monotonic
         (implies (and (< (term-weight x env weights) (term-weight y env weights))
                       (position-p position context))
                  (< (term-weight (replace-at position context x) env weights)
                     (term-weight (replace-at position context y) env weights)))
         :hints (("Goal" :induct (position-p position context)
                  :in-theory (disable application-weight update-nth)))))

(defthm lighter-p-is-closed-under-context
  (implies (and (lighter-p x y weights) (position-p position context))
           (lighter-p (replace-at position context x) (replace-at position context y) weights))
  :hints (("Goal" :expand (lighter-p (replace-at position context x)
                                     (replace-at position context y) weights))))

;;; The test: weights as polynomials in a term's variables

(defun surplus-polynomial (e parameters polynomials)
  (declare (xargs :guard t))
  (cond ((natp e) (list (list e)))
        ((atom e) (parameter-value e parameters polynomials))
        ((atom (cdr e)) (and (eq (car e) '*) '((1))))
        (t (let ((first (surplus-polynomial (cadr e) parameters polynomials))
                 (rest (surplus-polynomial (cons (car e) (cddr e)) parameters polynomials)))
             (if (eq (car e) '*) (polynomial* first rest) (polynomial+ first rest))))))

(defun total-polynomial (polynomials)
  (declare (xargs :guard t))
  (and (consp polynomials) (polynomial+ (car polynomials) (total-polynomial (cdr polynomials)))))

(mutual-recursion
 (defun weight-polynomial (x weights)
   (declare (xargs :guard t))
   (if (atom x)
       (list (list 1 x))
     (let ((entry (weight-entry (car x) weights))
           (arguments (weight-polynomials (cdr x) weights)))
       (polynomial+ (total-polynomial arguments)
                    (surplus-polynomial (field-at 1 entry) (field-at 0 entry) arguments)))))
 (defun weight-polynomials (x weights)
   (declare (xargs :guard t))
   (and (consp x)
        (cons (weight-polynomial (car x) weights) (weight-polynomials (cdr x) weights)))))

(defun loses-weight-p (rule weights)
  (declare (xargs :guard t))
  (polynomial> (weight-polynomial (rule-left rule) weights)
               (weight-polynomial (rule-right rule) weights)))

(local (defun evaluate-to-p (polynomials values env)
         (if (atom polynomials)
             (atom values)
           (and (consp values)
                (natp (car values))
                (equal (polynomial-value (car polynomials) env) (car values))
                (evaluate-to-p (cdr polynomials) (cdr values) env)))))

(local (defthm value-of-parameter
         (implies (evaluate-to-p polynomials values env)
                  (equal (polynomial-value (parameter-value v parameters polynomials) env)
                         (nfix (parameter-value v parameters values))))))

(local (defthm value-of-surplus-polynomial
         (implies (evaluate-to-p polynomials values env)
                  (equal (polynomial-value (surplus-polynomial e parameters polynomials) env)
                         (surplus-value e parameters values)))
         :hints (("Goal" :induct (surplus-value e parameters values)))))

(local (defthm value-of-total-polynomial
         (implies (evaluate-to-p polynomials values env)
                  (equal (polynomial-value (total-polynomial polynomials) env)
                         (total-weight values)))))

(local (defthm-terms
         (value-of-weight-polynomial
          (equal (polynomial-value (weight-polynomial x weights) env) (term-weight x env weights)))
         (nil (evaluate-to-p (weight-polynomials x weights) (term-weights x env weights) env))))

(defthm loses-weight-p-is-sound
  (implies (loses-weight-p rule weights)
           (lighter-p (rule-right rule) (rule-left rule) weights))
  :hints (("Goal" :in-theory (enable lighter-p)
           :use (:instance polynomial>-is-sound
                           (p (weight-polynomial (rule-left rule) weights))
                           (q (weight-polynomial (rule-right rule) weights))
                           (env (lighter-p-witness (rule-right rule) (rule-left rule) weights))))))

(in-theory (disable loses-weight-p term-weight))

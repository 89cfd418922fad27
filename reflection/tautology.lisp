; A tautology checker on IF terms, sound and complete. It splits on the first leaf that the term
; tests, and simplifies both cases.
;
;   :hints (("Goal" :clause-processor tautology-cp))
;
; While TAUTOLOGY-CP-IS-SOUND is enabled, the prover tries the checker by itself on a goal that
; would split into many cases.
(in-package "ACL2")

(include-book "propositions")
(begin-term-proofs)

(defun suppose-leaf (leaf truth x)
  (cond ((term-calls if x)
         (let ((test (suppose-leaf leaf truth (cadr x))))
           (if (term-calls quote test)
               (if (cadr test)
                   (suppose-leaf leaf truth (caddr x))
                 (suppose-leaf leaf truth (cadddr x)))
             (let ((then (suppose-leaf leaf truth (caddr x)))
                   (else (suppose-leaf leaf truth (cadddr x))))
               (if (equal then else) then (list 'if test then else))))))
        ((term-calls quote x) x)
        ((equal x leaf) (if truth *t* *nil*))
        (t x)))

(defun first-leaf (x)
  (if (term-calls if x) (first-leaf (cadr x)) x))

(defun if-term-size (x)
  (cond ((term-calls if x)
         (+ 1 (if-term-size (cadr x)) (if-term-size (caddr x)) (if-term-size (cadddr x))))
        ((term-calls quote x) 0)
        (t 1)))

(local (defthm supposing-does-not-grow
         (<= (if-term-size (suppose-leaf leaf truth x)) (if-term-size x))
         :rule-classes :linear))

(local (defthm supposing-the-first-leaf-shrinks
         (implies (not (term-calls quote x))
                  (< (if-term-size (suppose-leaf (first-leaf x) truth x)) (if-term-size x)))
         :rule-classes :linear
         :hints (("Goal" :induct (first-leaf x)
                  :expand ((:free (leaf) (suppose-leaf leaf truth x)))))))

; NIL, or a list of one assignment under which X is false.
(defun falsify-if-term (x)
  (declare (xargs :measure (if-term-size x)))
  (if (term-calls quote x)
      (if (cadr x) nil (list nil))
    (let* ((leaf (first-leaf x))
           (without (falsify-if-term (suppose-leaf leaf nil x))))
      (if without
          (list (remove-equal leaf (car without)))
        (let ((with (falsify-if-term (suppose-leaf leaf t x))))
          (and with (list (cons leaf (car with)))))))))

(defun if-tautologyp (x)
  (not (falsify-if-term x)))

(defun if-counterexample (x)
  (car (falsify-if-term x)))

(local (defthm supposing-the-truth-keeps-the-value
         (implies (iff truth (member-equal leaf trues))
                  (equal (if-term-value (suppose-leaf leaf truth x) trues) (if-term-value x trues)))
         :hints (("Goal" :induct (suppose-leaf leaf truth x)))))

(defthm if-tautologyp-is-sound
  (implies (if-tautologyp x) (if-term-value x trues))
  :rule-classes nil
  :hints (("Goal" :induct (falsify-if-term x) :in-theory (disable suppose-leaf first-leaf))
          (and stable-under-simplificationp '(:cases ((member-equal (first-leaf x) trues))))))

(local (defthm member-of-remove
         (iff (member-equal x (remove-equal y xs)) (and (member-equal x xs) (not (equal x y))))))

(local (defthm value-with-a-leaf
         (equal (if-term-value x (cons leaf trues)) (if-term-value (suppose-leaf leaf t x) trues))
         :hints (("Goal" :induct (if-term-size x)
                  :in-theory (disable supposing-the-truth-keeps-the-value)))))

(local (defthm value-without-a-leaf
         (equal (if-term-value x (remove-equal leaf trues))
                (if-term-value (suppose-leaf leaf nil x) trues))
         :hints (("Goal" :induct (if-term-size x)
                  :in-theory (disable supposing-the-truth-keeps-the-value remove-equal)))))

(defthm if-tautologyp-is-complete
  (implies (not (if-tautologyp x)) (not (if-term-value x (if-counterexample x))))
  :rule-classes nil
  :hints (("Goal" :induct (falsify-if-term x)
           :in-theory (disable suppose-leaf first-leaf supposing-the-truth-keeps-the-value))))

(in-theory (disable suppose-leaf first-leaf if-term-size falsify-if-term if-tautologyp
                    if-counterexample))

(defund tautology-cp (clause)
  (if (if-tautologyp (connectives-to-ifs (disjoin clause))) nil (list clause)))

(defthm tautology-cp-is-sound
  (implies (term-ev (conjoin-clauses (tautology-cp clause)) a)
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable tautology-cp)
           :use (:instance if-tautologyp-is-sound
                           (x (connectives-to-ifs (disjoin clause)))
                           (trues (true-terms (if-term-leaves (connectives-to-ifs (disjoin clause)))
                                              a))))))

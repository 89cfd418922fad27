; Small-step and big-step evaluation of arithmetic agree. The proof sees neither how expressions are
; represented nor how either evaluator is written: it inducts along the manifest functions.
(in-package "ACL2")

(include-book "top")

(interface ilanguage
  (sig calc (op left right))
  (sig calc-p (x))
  (sig calc-op (x))
  (sig calc-left (x))
  (sig calc-right (x))
  (con calc-is-a-calculation
    (and (calc-p (calc op left right))
         (equal (calc-op (calc op left right)) op)
         (equal (calc-left (calc op left right)) left)
         (equal (calc-right (calc op left right)) right)))
  (con calculation-is-no-integer
    (implies (calc-p x) (not (integerp x)))
    :rule-classes (:rewrite :forward-chaining))
  (con operands-are-smaller
    (implies (calc-p x)
             (and (< (acl2-count (calc-left x)) (acl2-count x))
                  (< (acl2-count (calc-right x)) (acl2-count x))))
    :rule-classes :linear)
  (fun op-p (op)
    (or (equal op '+) (equal op '-) (equal op '*)))
  (fun apply-op (op left right)
    (case op (+ (+ left right)) (- (- left right)) (otherwise (* left right))))
  (fun expr-p (x)
    (cond ((integerp x) t)
          ((calc-p x) (and (op-p (calc-op x)) (expr-p (calc-left x)) (expr-p (calc-right x))))
          (t nil))))

(interface ismall-step
  (extend ilanguage)
  (sig single-step (e))
  (sig steps-left (e))
  (con single-step-on-the-left
    (implies (and (calc-p e) (calc-p (calc-left e)))
             (equal (single-step e)
                    (calc (calc-op e) (single-step (calc-left e)) (calc-right e)))))
  (con single-step-on-the-right
    (implies (and (calc-p e) (not (calc-p (calc-left e))) (calc-p (calc-right e)))
             (equal (single-step e)
                    (calc (calc-op e) (calc-left e) (single-step (calc-right e))))))
  (con single-step-calculates
    (implies (and (calc-p e) (not (calc-p (calc-left e))) (not (calc-p (calc-right e))))
             (equal (single-step e) (apply-op (calc-op e) (calc-left e) (calc-right e)))))
  (fun step-all (e)
    (declare (xargs :measure (steps-left e)))
    (if (and (expr-p e) (calc-p e)) (step-all (single-step e)) e)))

(interface ibig-step
  (extend ilanguage)
  (sig evaluate (e))
  (con evaluate-integer
    (implies (integerp e) (equal (evaluate e) e)))
  (con evaluate-calculation
    (implies (calc-p e)
             (equal (evaluate e)
                    (apply-op (calc-op e) (evaluate (calc-left e)) (evaluate (calc-right e)))))))

(interface iequivalence
  (extend ismall-step)
  (extend ibig-step)
  (con step-all=evaluate
    (implies (expr-p e) (equal (step-all e) (evaluate e)))))

(module equivalence
  (import ismall-step)
  (import ibig-step)
  (defthm apply-op-yields-an-integer
    (implies (and (integerp left) (integerp right)) (integerp (apply-op op left right))))
  (in-theory (disable apply-op op-p))
  (defthm single-step-keeps-the-value
    (implies (and (expr-p e) (calc-p e))
             (and (expr-p (single-step e)) (equal (evaluate (single-step e)) (evaluate e))))
    :hints (("Goal" :induct (expr-p e))
            (and stable-under-simplificationp
                 '(:cases ((calc-p (calc-left e))
                           (and (not (calc-p (calc-left e))) (calc-p (calc-right e))))))))
  (in-theory (disable evaluate-calculation))
  (export iequivalence
          (:contract step-all=evaluate :hints (("Goal" :induct (step-all e))))))

(module prefix-notation
  (defun calc (op left right) (list op left right))
  (defun calc-p (x) (consp x))
  (defun calc-op (x) (car x))
  (defun calc-left (x) (cadr x))
  (defun calc-right (x) (caddr x))
  (export ilanguage))

(module small-step
  (import ilanguage)
  (defun reduce-leftmost (e)
    (if (calc-p e)
        (let ((op (calc-op e)) (left (calc-left e)) (right (calc-right e)))
          (cond ((calc-p left) (calc op (reduce-leftmost left) right))
                ((calc-p right) (calc op left (reduce-leftmost right)))
                (t (apply-op op left right))))
      e))
  (defun calculations (e)
    (if (calc-p e) (+ 1 (calculations (calc-left e)) (calculations (calc-right e))) 0))
  (defthm calculations-is-natural
    (natp (calculations e))
    :rule-classes :type-prescription)
  (defthm an-integer-has-no-calculations
    (implies (integerp e) (equal (calculations e) 0)))
  (defthm a-step-does-one-calculation
    (implies (and (expr-p e) (calc-p e))
             (equal (calculations (reduce-leftmost e)) (- (calculations e) 1))))
  (export ismall-step (single-step reduce-leftmost) (steps-left calculations)))

(module big-step
  (import ilanguage)
  (defun evaluate (e)
    (if (calc-p e) (apply-op (calc-op e) (evaluate (calc-left e)) (evaluate (calc-right e))) e))
  (export ibig-step))

(link interpreters (prefix-notation small-step big-step equivalence))

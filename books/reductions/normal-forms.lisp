; Normal forms decide the equivalence of a convergent reduction: X and Y are convertible exactly
; when they have one normal form. NEXT-STEP is any strategy that finds a step wherever there is one.

(in-package "ACL2")

(include-book "newman")

(encapsulate (((next-step *) => *))
  (local (defchoose some-step (step) (x) (reduces-p x (step-to step) (step-operator step))))
  (local (defun next-step (x)
           (let ((to (step-to (some-step x))) (op (step-operator (some-step x))))
             (and (reduces-p x to op) (make-step x to t op)))))

  (defthm next-step-reduces
    (implies (next-step x)
             (and (equal (step-from (next-step x)) x)
                  (step-forward-p (next-step x))
                  (reduces-p x (step-to (next-step x)) (step-operator (next-step x))))))

  (defthm next-step-misses-nothing
    (implies (reduces-p x y op) (next-step x))
    :hints (("Goal" :use (:instance some-step (step (make-step x y t op)))))))

(local (defthm next-step-descends
         (implies (next-step x) (o< (height (step-to (next-step x))) (height x)))
         :hints (("Goal" :use next-step-reduces :in-theory (disable next-step-reduces o<)))))

(local (in-theory (disable o< o-p)))

(defun reduced-form (x)
  (declare (xargs :measure (height x)))
  (if (next-step x) (reduced-form (step-to (next-step x))) x))

(defun reduction-steps (x)
  (declare (xargs :measure (height x)))
  (and (next-step x) (cons (next-step x) (reduction-steps (step-to (next-step x))))))

(defthm reduced-form-is-reached
  (and (conversion-p x (reduction-steps x) (reduced-form x))
       (descent-p (reduction-steps x))))

(local (defthm no-step-from-reduced-form
         (not (next-step (reduced-form x)))))

(defthm reduced-form-is-irreducible
  (not (reduces-p (reduced-form x) y op))
  :hints (("Goal" :use (:instance next-step-misses-nothing (x (reduced-form x))))))

(local (defthm no-ascent-to-reduced-form
         (implies (and (conversion-p x p (reduced-form y)) (consp p))
                  (not (ascent-p p)))
         :hints (("Goal" :induct (end-of-steps x p) :in-theory (disable reduced-form)))))

(local (defthm valley-between-reduced-forms-is-empty
         (implies (and (conversion-p (reduced-form x) p (reduced-form y)) (valley-p p))
                  (equal (reduced-form x) (reduced-form y)))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :expand ((valley-p p) (ascent-p p)
                           (conversion-p (reduced-form x) p (reduced-form y)))
                  :use (:instance no-ascent-to-reduced-form (x (reduced-form x)))
                  :in-theory (disable no-ascent-to-reduced-form reduced-form)))))

(local (in-theory (disable conversion-p reduced-form reduction-steps)))

(local (defthm reduced-form-leads-back
         (conversion-p (reduced-form x) (reverse-steps (reduction-steps x)) x)))

(local (defthm reduced-forms-are-convertible
         (implies (conversion-p x p y)
                  (conversion-p (reduced-form x)
                                (append (reverse-steps (reduction-steps x)) p (reduction-steps y))
                                (reduced-form y)))
         :hints (("Goal" :use (:instance conversions-compose
                                         (x (reduced-form x)) (y x) (z (reduced-form y))
                                         (p (reverse-steps (reduction-steps x)))
                                         (q (append p (reduction-steps y))))))))

(defthm convertible-elements-have-one-reduced-form
  (implies (conversion-p x p y)
           (equal (reduced-form x) (reduced-form y)))
  :rule-classes nil
  :hints (("Goal" :use (:instance valley-between-reduced-forms-is-empty
                                  (p (to-valley (reduced-form x)
                                                (append (reverse-steps (reduction-steps x))
                                                        p
                                                        (reduction-steps y))
                                                (reduced-form y)))))))

(defthm one-reduced-form-gives-a-valley
  (implies (equal (reduced-form x) (reduced-form y))
           (let ((p (append (reduction-steps x) (reverse-steps (reduction-steps y)))))
             (and (conversion-p x p y) (valley-p p))))
  :hints (("Goal" :use ((:instance conversions-compose
                                   (y (reduced-form x)) (z y)
                                   (p (reduction-steps x)) (q (reverse-steps (reduction-steps y))))
                        reduced-form-is-reached
                        (:instance reduced-form-leads-back (x y)))
           :in-theory (disable reduced-form-leads-back))))

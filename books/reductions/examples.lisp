; An instance of the abstract theory: a natural reduces by taking away 2 or 4, so that its normal
; form is its parity. Its values meet the hypotheses of the main theorems.

(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(defun takes-away-p (x y op)
  (and (natp y) (or (equal op 2) (equal op 4)) (equal x (+ y op))))

(defun parity-conversion-p (x p y)
  (if (atom p)
      (equal x y)
    (let ((next (step-to (car p))) (op (step-operator (car p))))
      (and (equal (step-from (car p)) x)
           (if (step-forward-p (car p)) (takes-away-p x next op) (takes-away-p next x op))
           (parity-conversion-p next (cdr p) y)))))

(defun parity-join (top x y op-x op-y)
  (declare (ignore top))
  (and (not (equal op-x op-y)) (list (make-step x y (< op-x op-y) 2))))

(local (defthm taking-away-terminates
         (implies (takes-away-p x y op) (o< (nfix y) (nfix x)))))

(local (defthm taking-away-is-locally-confluent
         (implies (and (takes-away-p top x op-x) (takes-away-p top y op-y))
                  (and (parity-conversion-p x (parity-join top x y op-x op-y) y)
                       (valley-p (parity-join top x y op-x op-y))))))

(defun parity-level-peak (p)
  (let ((up (car p)) (down (cadr p)))
    (cond ((atom (cdr p)) p)
          ((and (not (step-forward-p up)) (step-forward-p down))
           (append (parity-join (step-to up) (step-from up) (step-to down)
                                (step-operator up) (step-operator down))
                   (cddr p)))
          (t (cons up (parity-level-peak (cdr p)))))))

(defun parity-heights (p)
  (and (consp p) (cons (nfix (step-to (car p))) (parity-heights (cdr p)))))

(defun parity-step (x)
  (and (integerp x) (<= 2 x) (make-step x (- x 2) t 2)))

(local (defthm parity-step-reduces
         (and (implies (parity-step x)
                       (and (equal (step-from (parity-step x)) x)
                            (step-forward-p (parity-step x))
                            (takes-away-p x (step-to (parity-step x))
                                          (step-operator (parity-step x)))))
              (implies (takes-away-p x y op) (parity-step x)))))

(defun parity-form (x)
  (declare (xargs :measure (nfix x)))
  (if (parity-step x) (parity-form (step-to (parity-step x))) x))

(defun parity-steps (x)
  (declare (xargs :measure (nfix x)))
  (and (parity-step x) (cons (parity-step x) (parity-steps (step-to (parity-step x))))))

(local (defthm parity-heights-are-ordinals (heights<-domain-p (parity-heights p))))

(local (defthm o-p-of-nfix (o-p (nfix x))))

(local (in-theory (disable takes-away-p parity-join parity-step nfix o< o-p)))

(local (defthm parity-level-peak-descends
         (implies (and (parity-conversion-p x p y) (not (valley-p p)))
                  (heights< (parity-heights (parity-level-peak p)) (parity-heights p)))
         :hints (("Goal" :by (:functional-instance
                              level-peak-descends
                              (reduces-p takes-away-p) (height nfix) (join-peak parity-join)
                              (conversion-p parity-conversion-p) (level-peak parity-level-peak)
                              (heights-visited parity-heights))))))

(defun parity-valley (x p y)
  (declare (xargs :measure (parity-heights p) :well-founded-relation heights<))
  (if (and (parity-conversion-p x p y) (not (valley-p p)))
      (parity-valley x (parity-level-peak p) y)
    p))

; 3 <- 7 -> 5 <- 9 -> 5 -> 1
(defconst *two-peaks* '((3 7 nil 4) (7 5 t 2) (5 9 nil 4) (9 5 t 4) (5 1 t 4)))

(assert-event (equal (parity-valley 3 *two-peaks* 1) '((3 1 t 2))))
(assert-event (not (parity-conversion-p 3 '((3 6 nil 3)) 6)))
(assert-event (equal (list (parity-form 10) (parity-form 7)) '(0 1)))

(defmacro parity-witness (name &rest values)
  `(witness ,name ,@values
            :functions ((reduces-p takes-away-p) (height nfix) (join-peak parity-join)
                        (conversion-p parity-conversion-p) (level-peak parity-level-peak)
                        (to-valley parity-valley) (next-step parity-step)
                        (reduced-form parity-form) (reduction-steps parity-steps))))

(parity-witness newmans-lemma (x 3) (p *two-peaks*) (y 1))
(parity-witness reduced-form-is-reached (x 7))
(parity-witness reduced-form-is-irreducible (x 7) (y 0) (op 2))
(parity-witness convertible-elements-have-one-reduced-form (x 3) (p *two-peaks*) (y 1))
(parity-witness one-reduced-form-gives-a-valley (x 4) (y 10))

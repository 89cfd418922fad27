; The shapes of conversions, for any reduction. A conversion is a list of steps
; (FROM TO FORWARD-P OPERATOR): by OPERATOR, FROM reduces to TO if FORWARD-P, and TO to FROM if not.

(in-package "ACL2")

(include-book "../lists/append")

; NTH for any object, so that a checker may be given anything.
(defun field-at (n x)
  (declare (xargs :guard (natp n)))
  (and (consp x) (if (zp n) (car x) (field-at (- n 1) (cdr x)))))

(defun make-step (from to forward-p operator)
  (declare (xargs :guard t))
  (list from to forward-p operator))

(defun step-from (step) (declare (xargs :guard t)) (field-at 0 step))
(defun step-to (step) (declare (xargs :guard t)) (field-at 1 step))
(defun step-forward-p (step) (declare (xargs :guard t)) (field-at 2 step))
(defun step-operator (step) (declare (xargs :guard t)) (field-at 3 step))

(defthm fields-of-make-step
  (let ((step (make-step from to forward-p operator)))
    (and (equal (step-from step) from)
         (equal (step-to step) to)
         (equal (step-forward-p step) forward-p)
         (equal (step-operator step) operator))))

(in-theory (disable make-step step-from step-to step-forward-p step-operator))

(defun descent-p (p)
  (declare (xargs :guard t))
  (or (atom p) (and (step-forward-p (car p)) (descent-p (cdr p)))))

(defun ascent-p (p)
  (declare (xargs :guard t))
  (or (atom p) (and (not (step-forward-p (car p))) (ascent-p (cdr p)))))

; A descent and then an ascent, either of which may be empty.
(defun valley-p (p)
  (declare (xargs :guard t))
  (or (atom p) (if (step-forward-p (car p)) (valley-p (cdr p)) (ascent-p (cdr p)))))

(defun reverse-step (step)
  (declare (xargs :guard t))
  (make-step (step-to step) (step-from step) (not (step-forward-p step)) (step-operator step)))

(defun reverse-steps (p)
  (declare (xargs :guard t))
  (and (consp p) (append (reverse-steps (cdr p)) (list (reverse-step (car p))))))

; Where the steps P lead from X.
(defun end-of-steps (x p)
  (declare (xargs :guard t))
  (if (atom p) x (end-of-steps (step-to (car p)) (cdr p))))

(defthm descent-p-of-append
  (equal (descent-p (append p q)) (and (descent-p p) (descent-p q))))

(defthm ascent-p-of-append
  (equal (ascent-p (append p q)) (and (ascent-p p) (ascent-p q))))

(defthm ascent-p-of-reverse-steps
  (equal (ascent-p (reverse-steps p)) (descent-p p)))

(defthm descent-then-ascent-is-a-valley
  (implies (and (descent-p p) (ascent-p q))
           (valley-p (append p q))))

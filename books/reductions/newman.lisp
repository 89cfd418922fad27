; Newman's lemma: a reduction that terminates and is locally confluent is Church-Rosser.
;
; (REDUCES-P X Y OP) says that X reduces to Y in one step, by the operator OP. It terminates because
; an ordinal HEIGHT goes down, and JOIN-PEAK gives a valley for each local peak. TO-VALLEY replaces
; one peak after another; it terminates by the multiset of the heights that a conversion visits.

(in-package "ACL2")

(include-book "steps")
(include-book "../multisets/defmul")
(local (include-book "../ordinals/order"))

(encapsulate (((reduces-p * * *) => *) ((height *) => *) ((join-peak * * * * *) => *))
  (local (defun reduces-p (x y op) (declare (ignore x y op)) nil))
  (local (defun height (x) (declare (ignore x)) 0))
  (local (defun join-peak (top x y op-x op-y) (declare (ignore top x y op-x op-y)) nil))

  ; The steps P lead from X to Y.
  (defun conversion-p (x p y)
    (if (atom p)
        (equal x y)
      (let ((next (step-to (car p))) (op (step-operator (car p))))
        (and (equal (step-from (car p)) x)
             (if (step-forward-p (car p)) (reduces-p x next op) (reduces-p next x op))
             (conversion-p next (cdr p) y)))))

  (defthm o-p-of-height
    (o-p (height x)))

  (defthm reduction-terminates
    (implies (reduces-p x y op) (o< (height y) (height x))))

  (defthm reduction-is-locally-confluent
    (implies (and (reduces-p top x op-x) (reduces-p top y op-y))
             (and (conversion-p x (join-peak top x y op-x op-y) y)
                  (valley-p (join-peak top x y op-x op-y))))))

; CONVERSION-P, being part of the constraint, suggests no induction of its own.
(defthm conversion-induction t
  :rule-classes ((:induction :pattern (conversion-p x p y) :scheme (end-of-steps x p))))

(defthm conversions-compose
  (implies (and (conversion-p x p y) (conversion-p y q z))
           (conversion-p x (append p q) z)))

(defthm conversions-reverse
  (implies (conversion-p x p y)
           (conversion-p y (reverse-steps p) x)))

; P with its first peak replaced by a valley.
(defun level-peak (p)
  (let ((up (car p)) (down (cadr p)))
    (cond ((atom (cdr p)) p)
          ((and (not (step-forward-p up)) (step-forward-p down))
           (append (join-peak (step-to up) (step-from up) (step-to down)
                              (step-operator up) (step-operator down))
                   (cddr p)))
          (t (cons up (level-peak (cdr p)))))))

(local (defthm conversions-compose-from-the-right
         (implies (and (conversion-p y q z) (conversion-p x p y))
                  (conversion-p x (append p q) z))))

(local (defthm level-peak-keeps-the-ends
         (implies (conversion-p x p y) (conversion-p x (level-peak p) y))))

(defmul o< :name heights<)

(defun heights-visited (p)
  (and (consp p) (cons (height (step-to (car p))) (heights-visited (cdr p)))))

(local (in-theory (disable o< o-p o<=-then-o< o<-then-o<= o<-is-transitive)))

(local (defthm heights-visited-are-ordinals
         (heights<-domain-p (heights-visited p))))

(local (defthm heights-visited-of-append
         (equal (heights-visited (append p q)) (append (heights-visited p) (heights-visited q)))))

(local (defthm reduct-stays-below
         (implies (and (reduces-p x y op) (o< (height x) bound))
                  (o< (height y) bound))
         :hints (("Goal" :use (:instance o<-is-transitive
                                         (x (height y)) (y (height x)) (z bound))))))

(local (defthm ascent-stays-below-its-end
         (implies (and (conversion-p x p y) (ascent-p p) (o< (height y) bound))
                  (and (o< (height x) bound)
                       (heights<-all-below-some (heights-visited p) (list bound))))))

(local (defthm valley-stays-below-its-ends
         (implies (and (conversion-p x p y) (valley-p p)
                       (o< (height x) bound) (o< (height y) bound))
                  (heights<-all-below-some (heights-visited p) (list bound)))))

(local (defthm valley-stays-below-its-peak
         (implies (and (reduces-p top x op-x) (reduces-p top y op-y))
                  (heights<-all-below-some (heights-visited (join-peak top x y op-x op-y))
                                         (list (height top))))
         :hints (("Goal" :use (:instance valley-stays-below-its-ends
                                         (p (join-peak top x y op-x op-y)) (bound (height top)))))))

(defthm level-peak-descends
  (implies (and (conversion-p x p y) (not (valley-p p)))
           (heights< (heights-visited (level-peak p)) (heights-visited p)))
  :hints (("Goal" :induct (end-of-steps x p))))

(defun to-valley (x p y)
  (declare (xargs :measure (heights-visited p) :well-founded-relation heights<))
  (if (and (conversion-p x p y) (not (valley-p p)))
      (to-valley x (level-peak p) y)
    p))

(defthm newmans-lemma
  (implies (conversion-p x p y)
           (and (conversion-p x (to-valley x p y) y)
                (valley-p (to-valley x p y))))
  :hints (("Goal" :induct (to-valley x p y) :in-theory (disable conversion-p valley-p level-peak))))

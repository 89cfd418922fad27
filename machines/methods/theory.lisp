; Partial and total correctness for any machine, and three ways to reach them: step invariants,
; clock functions and cutpoints. top.lisp carries these theorems over to a given program.
;
; Each method's obligations stand under a switch, which is NIL in the witness, :PARTIAL or :TOTAL.
(in-package "ACL2")

(defstub any-step (s) t)
(defstub any-pre (s) t)
(defstub any-exit (s) t)
(defstub any-post (s) t)
(encapsulate (((any-rank *) => *))
  (local (defun any-rank (s) (declare (ignore s)) 0))
  (defthm any-rank-is-an-ordinal (o-p (any-rank s))))

(defun any-run (s steps)
  (if (zp steps) s (any-run (any-step s) (1- steps))))

; None of the first STEPS states is an exit.
(defun any-inside (s steps)
  (declare (xargs :measure (nfix steps)))
  (or (zp steps) (and (not (any-exit s)) (any-inside (any-step s) (1- steps)))))

(defchoose any-choice steps (s) (and (any-inside s steps) (any-exit (any-run s steps))))

; The number of steps to the first exit, if there is one.
(defun any-steps (s) (nfix (any-choice s)))

(defun any-terminates (s)
  (and (any-inside s (any-steps s)) (any-exit (any-run s (any-steps s)))))

(defthm any-run-composes
  (implies (and (natp steps) (natp more-steps))
           (and (equal (any-run s (+ steps more-steps)) (any-run (any-run s steps) more-steps))
                (equal (any-inside s (+ steps more-steps))
                       (and (any-inside s steps) (any-inside (any-run s steps) more-steps)))))
  :rule-classes nil
  :hints (("Goal" :induct (any-run s steps))))

;;; The first exit

(local (defun both-counts (s n m)
         (if (zp n) (list s m) (both-counts (any-step s) (1- n) (1- m)))))

(local (defthm first-exit-is-unique
         (implies (and (any-inside s n) (any-exit (any-run s n))
                       (any-inside s m) (any-exit (any-run s m)))
                  (equal (nfix n) (nfix m)))
         :rule-classes nil
         :hints (("Goal" :induct (both-counts s n m)))))

(local (defthm steps-finds-the-first-exit
         (implies (and (any-inside s steps) (any-exit (any-run s steps)))
                  (and (any-terminates s) (equal (any-steps s) (nfix steps))))
         :rule-classes nil
         :hints (("Goal" :use (any-choice
                               (:instance first-exit-is-unique (n steps) (m (any-choice s))))))))

(local (in-theory (disable any-steps)))

(local (defthm at-an-exit
         (implies (any-exit s) (and (any-terminates s) (equal (any-steps s) 0)))
         :hints (("Goal" :use (:instance steps-finds-the-first-exit (steps 0))))))

(local (defthm before-an-exit
         (implies (and (not (any-exit s)) (any-terminates (any-step s)))
                  (and (any-terminates s) (equal (any-steps s) (+ 1 (any-steps (any-step s))))))
         :rule-classes nil
         :hints (("Goal" :use (:instance steps-finds-the-first-exit
                                         (steps (+ 1 (any-steps (any-step s)))))))))

(local (defthm termination-survives-a-step
         (implies (and (not (any-exit s)) (any-terminates s)) (any-terminates (any-step s)))
         :rule-classes nil
         :hints (("Goal" :use (:instance steps-finds-the-first-exit
                                         (s (any-step s)) (steps (1- (any-steps s))))
                         :expand ((any-inside s (any-steps s)) (any-run s (any-steps s)))))))

(local (in-theory (disable any-terminates)))

(local (defthm termination-comes-from-a-step
         (implies (any-terminates (any-step s)) (any-terminates s))
         :hints (("Goal" :use before-an-exit))))

(defthm any-exit-implies-termination
  (implies (any-exit (any-run s steps)) (any-terminates s))
  :rule-classes nil)

;;; Step invariants

(defstub any-invariant (s) t)

(encapsulate (((by-invariant) => *))
  (local (defun by-invariant () nil))
  (defthm any-invariant-starts
    (implies (and (by-invariant) (any-pre s)) (any-invariant s)))
  (defthm any-invariant-persists
    (implies (and (by-invariant) (any-invariant s) (not (any-exit s)))
             (any-invariant (any-step s))))
  (defthm any-invariant-suffices
    (implies (and (by-invariant) (any-invariant s) (any-exit s)) (any-post s)))
  (defthm any-rank-falls
    (implies (and (equal (by-invariant) :total) (any-invariant s) (not (any-exit s)))
             (o< (any-rank (any-step s)) (any-rank s)))))

(local (defthm invariant-holds-inside
         (implies (and (by-invariant) (any-invariant s) (any-inside s steps))
                  (any-invariant (any-run s steps)))))

(local (defun by-rank (s)
         (declare (xargs :measure (any-rank s)))
         (if (and (equal (by-invariant) :total) (any-invariant s) (not (any-exit s)))
             (by-rank (any-step s))
           s)))

(local (defthm ranked-invariant-terminates
         (implies (and (equal (by-invariant) :total) (any-invariant s)) (any-terminates s))
         :hints (("Goal" :induct (by-rank s)))))

(defmacro any-correctness (switch)
  `(implies (and (,switch) (any-pre s))
            (and (implies (and (any-inside s steps) (any-exit (any-run s steps)))
                          (any-post (any-run s steps)))
                 (implies (equal (,switch) :total) (any-terminates s)))))

(defthm an-invariant-gives-correctness (any-correctness by-invariant) :rule-classes nil)

; The converse: a correct program has an invariant, and ANY-STEPS is its rank.
(defun any-ends-well (s)
  (implies (any-terminates s) (any-post (any-run s (any-steps s)))))

(defthm correctness-gives-an-invariant
  (and (implies (and (any-ends-well s) (any-exit s)) (any-post s))
       (implies (and (any-ends-well s) (not (any-exit s))) (any-ends-well (any-step s)))
       (implies (and (any-terminates s) (not (any-exit s)))
                (and (any-terminates (any-step s))
                     (< (any-steps (any-step s)) (any-steps s)))))
  :rule-classes nil
  :hints (("Goal" :use (before-an-exit termination-survives-a-step))))

;;; Clock functions. A clock must stop at the first exit, unless the machine stays at an exit.

(defstub any-clock (s) t)
(defstub any-exit-halts () t)

(encapsulate (((by-clock) => *))
  (local (defun by-clock () nil))
  (defthm any-exit-stays
    (implies (and (by-clock) (any-exit-halts) (any-exit s)) (equal (any-step s) s)))
  (defthm any-clock-arrives
    (implies (and (by-clock) (any-pre s) (or (equal (by-clock) :total) (any-terminates s)))
             (and (any-exit (any-run s (any-clock s)))
                  (any-post (any-run s (any-clock s)))
                  (or (any-exit-halts) (any-inside s (any-clock s)))))
    :rule-classes nil))

(local (defthm run-stays-at-an-exit
         (implies (and (by-clock) (any-exit-halts) (any-exit s)) (equal (any-run s n) s))))

(local (defthm exits-agree
         (implies (and (by-clock)
                       (any-inside s n) (any-exit (any-run s n))
                       (or (any-exit-halts) (any-inside s m)) (any-exit (any-run s m)))
                  (equal (any-run s n) (any-run s m)))
         :rule-classes nil
         :hints (("Goal" :induct (both-counts s n m)))))

(defthm a-clock-gives-correctness
  (any-correctness by-clock)
  :rule-classes nil
  :hints (("Goal" :use (any-clock-arrives
                        any-exit-implies-termination
                        (:instance any-exit-implies-termination (steps (any-clock s)))
                        (:instance exits-agree (n steps) (m (any-clock s))))
                  :in-theory (disable any-run any-inside))))

;;; Cutpoints

(defstub any-cutpoint (s) t)
(defstub any-assertion (s) t)
(defstub any-limit () t)

; Within FUEL steps comes an exit that meets the postcondition, or else a cutpoint that meets its
; assertion and, unless BOUND is NIL, has a rank below BOUND.
(defun any-arrives (s bound fuel)
  (declare (xargs :measure (nfix fuel)))
  (cond ((any-exit s) (any-post s))
        ((any-cutpoint s) (and (any-assertion s) (or (not bound) (o< (any-rank s) bound))))
        ((zp fuel) nil)
        (t (any-arrives (any-step s) bound (1- fuel)))))

(encapsulate (((by-cutpoints) => *))
  (local (defun by-cutpoints () nil))
  (defthm any-start-arrives
    (implies (and (by-cutpoints) (any-pre s)) (any-arrives s nil (any-limit)))
    :rule-classes nil)
  (defthm any-cutpoint-arrives
    (implies (and (by-cutpoints) (any-cutpoint s) (any-assertion s) (not (any-exit s)))
             (any-arrives (any-step s)
                          (and (equal (by-cutpoints) :total) (any-rank s))
                          (any-limit)))
    :rule-classes nil))

(local (defun along-the-run (s bound fuel steps)
         (declare (xargs :measure (nfix steps)))
         (cond ((zp steps) (list s bound fuel))
               ((any-cutpoint s)
                (along-the-run (any-step s) (and (equal (by-cutpoints) :total) (any-rank s))
                               (any-limit) (1- steps)))
               (t (along-the-run (any-step s) bound (1- fuel) (1- steps))))))

(local (defthm arriving-ends-well
         (implies (and (by-cutpoints) (any-arrives s bound fuel)
                       (any-inside s steps) (any-exit (any-run s steps)))
                  (any-post (any-run s steps)))
         :rule-classes nil
         :hints (("Goal" :induct (along-the-run s bound fuel steps))
                 (and stable-under-simplificationp '(:use any-cutpoint-arrives)))))

(local (defun next-stop (s fuel)
         (declare (xargs :measure (nfix fuel)))
         (if (or (any-exit s) (any-cutpoint s) (zp fuel)) s (next-stop (any-step s) (1- fuel)))))

(local (defthm at-the-next-stop
         (let ((stop (next-stop s fuel)))
           (implies (and (any-arrives s bound fuel) (not (any-exit stop)))
                    (and (any-cutpoint stop) (any-assertion stop)
                         (implies bound (o< (any-rank stop) bound)))))
         :rule-classes nil))

(local (defthm termination-comes-from-the-next-stop
         (implies (any-terminates (next-stop s fuel)) (any-terminates s))
         :rule-classes nil))

(local (in-theory (disable next-stop any-arrives)))

(local (defun from-stop-to-stop (s)
         (declare (xargs :measure (any-rank s)))
         (let ((stop (next-stop (any-step s) (any-limit))))
           (if (o< (any-rank stop) (any-rank s)) (from-stop-to-stop stop) s))))

(local (defthm rank-is-not-nil
         (any-rank s)
         :hints (("Goal" :use any-rank-is-an-ordinal :in-theory (disable any-rank-is-an-ordinal)))))

(local (defthm ranked-cutpoint-terminates
         (implies (and (equal (by-cutpoints) :total) (any-cutpoint s) (any-assertion s))
                  (any-terminates s))
         :hints (("Goal" :induct (from-stop-to-stop s))
                 (and stable-under-simplificationp
                      '(:use (any-cutpoint-arrives
                              (:instance at-the-next-stop
                                         (s (any-step s)) (bound (any-rank s)) (fuel (any-limit)))
                              (:instance termination-comes-from-the-next-stop
                                         (s (any-step s)) (fuel (any-limit)))))))))

(defthm cutpoints-give-correctness
  (any-correctness by-cutpoints)
  :rule-classes nil
  :hints (("Goal" :use (any-start-arrives
                        (:instance arriving-ends-well (bound nil) (fuel (any-limit)))
                        (:instance at-the-next-stop (bound nil) (fuel (any-limit)))
                        (:instance termination-comes-from-the-next-stop (fuel (any-limit))))
                  :in-theory (disable any-run any-inside))))

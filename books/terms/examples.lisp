; The term library at work, and values that meet the main theorems' hypotheses.

(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(defconst *term* '(f x (g y (c)) x))
(defconst *subst* '((x h y) (y . z)))

;;; Substitutions act on all variables at once, and compose from left to right.

(assert-event (equal (term-vars *term*) '(x y x)))
(assert-event (equal (term-size *term*) 6))
(assert-event (equal (apply-subst *term* *subst*) '(f (h y) (g z (c)) (h y))))
(assert-event (equal (apply-subst 'x (compose-subst *subst* *subst*)) '(h z)))

;;; Matching binds the pattern's variables only, each to one term.

(assert-event (matches-p '(f x x) '(f (g x) (g x))))
(assert-event (equal (matcher '(f x y) '(f (g x) x)) '((x g x) (y . x))))
(assert-event (not (matches-p '(f x x) '(f y z))))
(assert-event (not (matches-p '(f (c)) '(f x))))
(assert-event (not (matches-p '(f x) '(f x y))))

;;; Renaming apart

(assert-event (equal (apply-subst *term* (renaming (term-vars *term*) '(x 4)))
                     '(f 5 (g 6 (c)) 5)))

;;; Positions

(assert-event (equal (positions *term*) '(() (0) (1) (1 0) (1 1) (2))))
(assert-event (equal (subterm-at '(1 1) *term*) '(c)))
(assert-event (equal (replace-at '(1 0) *term* '(d)) '(f x (g (d) (c)) x)))
(assert-event (equal (position-within '(2 0) *term*) '(2)))
(assert-event (equal (position-beyond '(2 0) *term*) '(0)))

;;; A proof by induction on terms

(defthm-terms
  (variables-are-counted-in-the-size (<= (len (term-vars x)) (term-size x)))
  (nil (<= (len (term-vars-list x)) (term-size-list x))))

;;; Witnesses

(witness apply-compose-subst (x *term*) (s1 *subst*) (s2 '((y c))))
(witness same-instance-iff-agree (x *term*) (s1 *subst*) (s2 (cons '(w c) *subst*)))
(witness matching-is-sound (pattern *term*) (x (apply-subst *term* *subst*)))
(witness matching-is-complete (pattern *term*) (s *subst*))
(witness matcher-is-unique (pattern *term*) (s *subst*) (x '(k y)))
(witness renaming-is-apart (x *term*) (vars '(x y)) (avoid '(x 0)) (v 0))
(witness joint-subst-on-avoided
         (x *term*) (vars '(x)) (avoid '(x y)) (s-avoid *subst*) (s-vars '((x c))))
(witness joint-subst-on-renamed
         (x *term*) (vars '(x y)) (avoid '(x)) (s-avoid '((x c))) (s-vars *subst*))
(witness member-of-positions (p '(1 0)) (x *term*))
(witness replace-at-of-append (p '(1)) (q '(0)) (x *term*) (new '(d)))
(witness parallel-replacements-commute (p '(0)) (q '(1 1)) (x *term*) (y '(d)) (z '(e)))
(witness apply-subst-of-replace-at (p '(1 0)) (x *term*) (new '(k x)) (s *subst*))
(witness position-of-instance (p '(2 0)) (x *term*) (s *subst*))

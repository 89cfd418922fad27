; PROOF2P accepts derived propositional rules in one step, and whatever it accepts is PROVABLEP.
; The comment on a rule gives its cost in primitive steps.
(in-package "CHECKER")

(include-book "builders")

; 2
(defrule commute-or (a b)
  :from ((x (por a b)))
  :infer (por b a)
  :by (build-cut a b a x (build-propositional-schema a)))

; 3
(defrule right-expansion (a b)
  :from ((x a))
  :infer (por a b)
  :by (build-commute-or b a (build-expansion b a x)))

; 2
(defrule case-split (a b)
  :from ((x (por a b)) (y (por (pnot a) b)))
  :infer b
  :by (build-contraction b (build-cut a b b x y)))

; 5
(defrule modus-ponens (a b)
  :from ((x a) (y (por (pnot a) b)))
  :infer b
  :by (build-case-split a b (build-right-expansion a b x) y))

; 5
(defrule modus-ponens-2 (a b)
  :from ((x (pnot a)) (y (por a b)))
  :infer b
  :by (build-case-split a b y (build-right-expansion (pnot a) b x)))

; 3
(defrule rotate-or (a b c)
  :from ((x (por a (por b c))))
  :infer (por c (por a b))
  :by (build-commute-or (por a b) c (build-associativity a b c x)))

; 8
(defrule right-associativity (a b c)
  :from ((x (por (por a b) c)))
  :infer (por a (por b c))
  :by (build-rotate-or b c a (build-rotate-or c a b (build-commute-or (por a b) c x))))

; 6
(defrule disjoined-left-expansion (p a b)
  :from ((x (por p a)))
  :infer (por p (por b a))
  :by (build-rotate-or b a p (build-expansion b (por a p) (build-commute-or p a x))))

; 7
(defrule disjoined-right-expansion (p a b)
  :from ((x (por p a)))
  :infer (por p (por a b))
  :by (build-rotate-or a b p (build-rotate-or b p a (build-expansion b (por p a) x))))

; 14
(defrule disjoined-modus-ponens (p a b)
  :from ((x (por p a)) (y (por p (por (pnot a) b))))
  :infer (por p b)
  :by (let* ((bp (por b p))
             (not-a-bp (build-rotate-or b p (pnot a) (build-rotate-or p (pnot a) b y)))
             (p-bp (build-cut a p bp (build-commute-or p a x) not-a-bp))
             (bp-bp (build-associativity b p bp (build-expansion b (por p bp) p-bp))))
        (build-commute-or b p (build-contraction bp bp-bp))))

; 6
(defrule double-negation (a b)
  :from ((x (por a b)))
  :infer (por (pnot (pnot a)) b)
  :by (let* ((n (pnot a))
             (n-or-not (build-commute-or (pnot n) n (build-propositional-schema n))))
        (build-commute-or b (pnot n) (build-cut a b (pnot n) x n-or-not))))

; 19
(defrule merge-implications (a b c)
  :from ((x (por (pnot a) c)) (y (por (pnot b) c)))
  :infer (por (pnot (por a b)) c)
  :by (let* ((n (pnot (por a b)))
             (cn (por c n))
             (b-n-a (build-rotate-or n a b (build-propositional-schema (por a b))))
             (c-n-a (build-commute-or (por n a) c (build-cut b (por n a) c b-n-a y)))
             (cn-c (build-cut a cn c (build-rotate-or c n a c-n-a) x))
             (c-n-cn (build-rotate-or n cn c (build-expansion n (por cn c) cn-c))))
        (build-commute-or c n (build-contraction cn (build-associativity c n cn c-n-cn)))))

(deflevel proof2p
  :extends proofp
  :steps (commute-or right-expansion case-split modus-ponens modus-ponens-2 rotate-or
          right-associativity disjoined-left-expansion disjoined-right-expansion
          disjoined-modus-ponens double-negation merge-implications))

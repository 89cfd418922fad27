; Values of the base's functions. ACL2 8.5 computed each of them.
(in-package "ACL2")

(defmacro expect (form value) `(thm (equal ,form ',value)
                                   :hints (("Goal" :in-theory (enable (fast-alist-clean))))))

;;; Lists

(expect (list (butlast '(a b c) 1) (butlast '(a b) 5) (evens '(1 2 3)) (odds '(1 2 3)))
        ((a b) nil (1 3) (2)))

(expect (list (resize-list '(a b) 3 0) (make-list-ac 2 'x '(y)) (first-n-ac 3 '(a b) '(z)))
        ((a b 0) (x x y) (z a b nil)))

(expect (list (position-equal 'c '(a b c)) (position-equal #\b "abc") (position-equal 1 nil))
        (2 1 nil))

(expect (list (union-equal '(a b) '(b c))
              (intersection-equal '(a b) '(b c))
              (duplicates '(a b a b a)))
        ((a b c) (b) (b a)))

(expect (list (remove1-equal 1 '(2 1 1))
              (remove-equal 1 '(2 1 1))
              (set-difference-equal '(a b) '(b)))
        ((2 1) (2) (a)))

;;; Alists

(expect (list (put-assoc-equal 'b 3 '((a . 1) (b . 2))) (rassoc-equal 2 '((a . 1) (b . 2))))
        (((a . 1) (b . 3)) (b . 2)))

(expect (list (sublis '((a . 1)) '(a (b . a))) (subst 0 nil '(a (b))) (pairlis2 '(a) '(1 2)))
        ((1 (b . 1)) (a (b . 0) . 0) ((a . 1) (nil . 2))))

(expect (list (fast-alist-clean '((a . 1) 7 (b . 2) (a . 3) . end))
              (count-keys '((a . 1) (a . 2) 3)))
        (((b . 2) (a . 1) . end) 1))

(expect (add-pair 'b 0 '((a . 1) (c . 2)))
        ((a . 1) (b . 0) (c . 2)))

(expect (let ((a (compress1 'a
                    '((:header :dimensions (3) :maximum-length 4 :default d) (2 . x) (0 . d)))))
          (list (cdr a) (aref1 'a a 1) (aref1 'a (aset1 'a a 1 'y) 1)))
        (((2 . x)) d y))

;;; Numbers

(expect (list (round 5 2)
              (round 7 2)
              (round -5 2)
              (ceiling -7 2)
              (signum -1/2)
              (conjugate #c(1 2)))
        (2 4 -2 -3 -1 #c(1 -2)))

(expect (list (logcount -8) (logcount 255) (logandc1 5 3) (lognor 5 3) (logeqv 5 3) (logtest 4 3))
        (3 8 2 -8 -7 nil))

(expect (list (signed-byte-p 8 -128) (signed-byte-p 8 128) (unsigned-byte-p 0 0) (l< '(9) '(0 0)))
        (t nil t t))

;;; Characters, strings and symbols

(expect (list (char-upcase #\a) (char-downcase #\1) (digit-char-p #\z 36) (digit-char-p #\9 8))
        (#\A #\1 35 nil))

(expect (list (len *standard-chars*)
              (standard-char-p #\Tab)
              (standard-char-p #\~)
              (alpha-char-p #\_))
        (96 nil t nil))

(expect (list (string-equal "aB" "Ab")
              (string<= "ab" "ab")
              (string> "b" "ab")
              (substitute #\x #\a "aba"))
        (t 2 0 "xbx"))

(expect (list (search "b" "abcb")
              (search "b" "abcb" :from-end t)
              (search "x" "ab")
              (count #\a "aba"))
        (1 3 nil 2))

(expect (list (coerce (explode-atom #c(-1/2 255) 16) 'string)
              (packn '(car - 1 "X"))
              (make-var-lst 'x 2))
        ("#C(-1/2 FF)" car-1x (x0 x1)))

(expect (merge-sort-lexorder '((a) b "s" #\c #c(0 1) 2 :b -1/2))
        (-1/2 2 #c(0 1) #\c "s" b :b (a)))

;;; Terms

(expect (list (flatten-ands-in-lit '(if p (if q 'nil r) 'nil)) (occur ''2 '(f '(5))))
        ((p (not q) r) t))

(expect (list (all-vars '(f x (g y 'z) x))
              (pseudo-termp '((lambda (x) x)))
              (ffnnamep 'g '(f (g x))))
        ((y x) nil t))

(expect (list (sublis-var '((x . '1)) '(f (binary-+ x '2) (car x)))
              (subst-expr 'y '(g x) '(f (g x))))
        ((f '3 (car '1)) (f y)))

(expect (list (conjoin '(p 't q)) (disjoin '(p 'nil)) (dumb-negate-lit '(equal p 'nil)))
        ((if p q 'nil) p p))

(expect (list (remove-lambdas '((lambda (x) (f x x)) (g y)))
              (make-lambda-application '(x z) '(f x y) '(a b)))
        ((f (g y) (g y)) ((lambda (x y) (f x y)) a y)))

(expect (merge-sort-term-order '((f x y) (f (g x)) x '5 '3))
        ('3 '5 x (f (g x)) (f x y)))

(expect (list (legal-variablep 'list)
              (legal-variablep 'pi)
              (legal-variablep '&x)
              (legal-constantp '*x*))
        (t nil nil t))

(expect (list (termp '(f x) '((f formals a))) (termp '(f x y) '((f formals a))))
        (t nil))

;;; Programs

(defmacro expect-values (form &rest values)
  `(assert-event (equal (mv-list ,(len values) ,form) ',values)))

(expect-values (one-way-unify '(equal (f x) x) '(equal a (f a))) t ((x . a)))
(expect-values (one-way-unify '(cons x y) ''(1 . 2)) t ((y . '2) (x . '1)))
(expect-values (one-way-unify '(f x x) '(f a b)) nil nil)
(expect-values (split-at-first-keyword '(a b :k 1)) (a b) (:k 1))
(expect-values (partition-rest-and-keyword-args '(a :k 1 :j 2) '(:j :k))
               nil (a) ((:j . 2) (:k . 1)))
(expect-values (partition-rest-and-keyword-args '(a :k 1) '(:j)) t nil nil)
(assert-event (equal (sublis-fn-simple '((f . g)) '((lambda (x) (f x)) (f 'f)))
                     '((lambda (x) (g x)) (g 'f))))

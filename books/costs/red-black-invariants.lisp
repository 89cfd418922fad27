; Insertion into a red-black tree keeps its invariants and changes one key; and the invariants make
; the height logarithmic in the size.
(in-package "ACL2")

(include-book "red-black")

;;; Rotations change nothing but shape and colour

(local (defthm bounds-can-be-loosened
         (and (implies (and (rb-all-below-p x a) (<< a b)) (rb-all-below-p x b))
              (implies (and (rb-all-above-p x b) (<< a b)) (rb-all-above-p x a)))))

(local (defmacro after-balancing (name claim)
         `(defthm ,name
            (and ,(subst '(rb-balance-left l entry r) 'balanced claim)
                 ,(subst '(rb-balance-right l entry r) 'balanced claim))
            :hints (("Goal" :do-not-induct t)))))

(local (after-balancing balancing-keeps-bounds
         (and (equal (rb-all-below-p balanced key) (rb-all-below-p (rb nil l entry r) key))
              (equal (rb-all-above-p balanced key) (rb-all-above-p (rb nil l entry r) key)))))

(local (after-balancing balancing-keeps-order
         (implies (rb-orderedp (rb nil l entry r)) (rb-orderedp balanced))))

(local (after-balancing balancing-keeps-entries
         (implies (rb-orderedp (rb nil l entry r))
                  (equal (rb-lookup key balanced) (rb-lookup key (rb nil l entry r))))))

(local (after-balancing balancing-keeps-black-paths
         (implies (rb-balancedp (rb nil l entry r))
                  (and (rb-balancedp balanced)
                       (equal (rb-black-height balanced) (+ 1 (rb-black-height l)))))))

; At most the root is red with a red child, and then with only one.
(local (defun almost-apart-p (x)
         (and (rb-reds-apart-p (rb-left x))
              (rb-reds-apart-p (rb-right x))
              (not (and (rb-redp x) (rb-redp (rb-left x)) (rb-redp (rb-right x)))))))

(local (defthm balancing-parts-the-reds
         (and (implies (and (almost-apart-p l) (rb-reds-apart-p r))
                       (rb-reds-apart-p (rb-balance-left l entry r)))
              (implies (and (rb-reds-apart-p l) (almost-apart-p r))
                       (rb-reds-apart-p (rb-balance-right l entry r))))
         :hints (("Goal" :do-not-induct t))))

(local (in-theory (disable rb-balance-left rb-balance-right)))

;;; Descending

(local (defthm descending-keeps-bounds
         (and (implies (and (rb-all-below-p x a) (<< key a))
                       (rb-all-below-p (rb-descend key value x) a))
              (implies (and (rb-all-above-p x a) (<< a key))
                       (rb-all-above-p (rb-descend key value x) a)))
         :hints (("Goal" :induct (rb-descend key value x)))))

(local (defthm descending-keeps-order
         (implies (rb-orderedp x) (rb-orderedp (rb-descend key value x)))))

(local (defthm descending-changes-one-key
         (implies (rb-orderedp x)
                  (equal (rb-lookup a (rb-descend key value x))
                         (if (equal a key) (cons key value) (rb-lookup a x))))
         :hints (("Goal" :induct (rb-descend key value x)))))

(local (defthm descending-keeps-black-paths
         (implies (rb-balancedp x)
                  (and (rb-balancedp (rb-descend key value x))
                       (equal (rb-black-height (rb-descend key value x)) (rb-black-height x))))
         :hints (("Goal" :induct (rb-descend key value x)))))

(local (defthm apart-is-almost-apart
         (implies (and (rb-reds-apart-p x) (consp x)) (almost-apart-p x))))

(local (defthm almost-apart-when-built
         (equal (almost-apart-p (rb red l entry r))
                (and (rb-reds-apart-p l) (rb-reds-apart-p r)
                     (not (and red (rb-redp l) (rb-redp r)))))))

(local (defthm descending-keeps-reds-apart
         (implies (rb-reds-apart-p x)
                  (and (almost-apart-p (rb-descend key value x))
                       (implies (not (rb-redp x)) (rb-reds-apart-p (rb-descend key value x)))))
         :hints (("Goal" :induct (rb-descend key value x) :in-theory (disable almost-apart-p)))))

(local (defthm blackening-the-root
         (implies (consp x)
                  (let ((black (rb nil (rb-left x) (rb-entry x) (rb-right x))))
                    (and (equal (rb-lookup key black) (rb-lookup key x))
                         (implies (rb-treep x) (rb-treep black))
                         (implies (rb-orderedp x) (rb-orderedp black))
                         (implies (rb-balancedp x) (rb-balancedp black))
                         (implies (rb-reds-apart-p x) (rb-reds-apart-p black)))))
         :hints (("Goal" :do-not-induct t))))

(defthm rb-insert-keeps-the-invariants
  (implies (red-black-p x) (red-black-p (rb-insert key value x)))
  :hints (("Goal" :in-theory (disable rb-descend rb-orderedp rb-balancedp rb-reds-apart-p))))

(defthm rb-lookup-of-rb-insert
  (implies (red-black-p x)
           (equal (rb-lookup a (rb-insert key value x))
                  (if (equal a key) (cons key value) (rb-lookup a x))))
  :hints (("Goal" :in-theory (disable rb-descend rb-lookup))))

;;; Height and size

(local (defthm height-by-black-height
         (implies (and (rb-reds-apart-p x) (rb-balancedp x))
                  (<= (rb-height x) (+ (* 2 (rb-black-height x)) (if (rb-redp x) 1 0))))
         :rule-classes nil))

(local (defthm size-by-black-height
         (implies (rb-balancedp x) (<= (expt 2 (rb-black-height x)) (+ 1 (rb-size x))))
         :rule-classes nil))

(local (include-book "../arithmetic/expt"))

(defthm red-black-height-is-logarithmic
  (implies (and (red-black-p x) (natp n) (< (rb-size x) (expt 2 n)))
           (<= (rb-height x) (* 2 n)))
  :rule-classes nil
  :hints (("Goal" :use (height-by-black-height size-by-black-height)
                  :cases ((<= (rb-black-height x) n))
                  :do-not-induct t)))

; Claims that follow from the base's rules alone, with no induction, as they do in ACL2 8.5.
(in-package "ACL2")

(defmacro follows (claim) `(thm ,claim :hints (("Goal" :do-not-induct t))))

;;; Arguments outside a primitive's domain

(follows (implies (stringp x) (equal (list (car x) (+ x 1) (* x y) (numerator x)) '(nil 1 0 0))))
(follows (implies (consp x) (equal (list (symbol-name x) (coerce x 'list)) '("" nil))))

;;; Arithmetic

(follows (equal (+ 1 x 2 (- x)) 3))
(follows (equal (realpart (+ x y)) (+ (realpart y) (realpart x))))
(follows (implies (posp n) (acl2-numberp (expt n k))))
(follows (implies (unsigned-byte-p n x) (natp x)))
(follows (< (char-code c) 300))

;;; Typed lists and alists lead to weaker types

(follows (implies (nat-listp x) (true-listp x)))
(follows (implies (boolean-listp x) (atom-listp x)))
(follows (implies (ordered-symbol-alistp x) (alistp x)))
(follows (implies (array1p name l) (alistp l)))
(follows (implies (termp x w) (pseudo-termp x)))

;;; Lists and strings

(follows (equal (nth 2 (update-nth 1 v (update-nth 2 w l))) w))
(follows (implies (true-listp y) (true-listp (append x (revappend z y)))))
(follows (implies (lower-case-p c) (characterp c)))
(follows (implies (stringp s) (equal (string-append s "") s)))

;;; Orders

(follows (implies (and (lexorder a b) (lexorder b c)) (lexorder a c)))
(follows (implies (not (lexorder a b)) (lexorder b a)))
(follows (implies (symbol< a b) (not (symbol< b a))))

;;; The minimal theory opens the connectives

(thm (implies (endp x) (iff (atom x) t))
     :hints (("Goal" :in-theory (theory 'minimal-theory))))

;;; The logic may speak of the state and of the metafunction context

(defun arity-now (fn state)
  (declare (xargs :stobjs state :verify-guards nil))
  (len (formals fn (w state))))

(assert-event (equal (arity-now 'cons state) 2))
(follows (equal (get-global k (put-global k v st)) v))
(follows (pseudo-term-listp (mfc-clause mfc)))

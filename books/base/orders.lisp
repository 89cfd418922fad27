; Total orders: on strings, on symbols, on all atoms (ALPHORDER) and on all objects (LEXORDER).
(in-package "ACL2")

;;; Strings. A true result is the index of the first difference.

(defun string<-l (l1 l2 i)
  (declare (xargs :guard (and (character-listp l1) (character-listp l2) (integerp i))))
  (cond ((endp l1) (if (endp l2) nil i))
        ((endp l2) nil)
        ((eql (car l1) (car l2)) (string<-l (cdr l1) (cdr l2) (+ i 1)))
        (t (and (char< (car l1) (car l2)) i))))

(defun string< (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<-l (coerce str1 'list) (coerce str2 'list) 0))

(defun string> (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string< str2 str1))

(defun string<= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string< str1 str2)))

(defun string>= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string> str1 str2)))

; The proofs here are checked again with every book that sorts, so nothing needless takes part.
(local (in-theory (disable character-listp-forward-to-eqlable-listp
                           eqlable-listp-forward-to-atom-listp
                           symbol-package-name-of-symbol-is-not-empty-string
                           char-code-linear)))

; The same order without the index, which is easier to reason about.
(local (defun precedes (x y)
         (cond ((atom y) nil)
               ((atom x) t)
               ((equal (car x) (car y)) (precedes (cdr x) (cdr y)))
               (t (< (char-code (car x)) (char-code (car y)))))))

(local (defthm string<-l-is-precedes
         (implies (integerp i) (iff (string<-l x y i) (precedes x y)))))

(local (defthm precedes-asymmetric
         (implies (precedes x y) (not (precedes y x)))))

(local (defthm precedes-transitive
         (implies (and (precedes x y) (precedes y z)) (precedes x z))))

(local (defthm same-code
         (implies (and (characterp x) (characterp y)
                       (<= (char-code x) (char-code y)) (not (equal x y)))
                  (< (char-code x) (char-code y)))
         :hints (("Goal" :use equal-char-code))))

(local (defthm precedes-total
         (implies (and (not (precedes x y)) (character-listp x) (character-listp y))
                  (iff (precedes y x) (not (equal x y))))))

(defthm string<-l-irreflexive (not (string<-l x x i)))
(defthm string<-irreflexive (not (string< s s)))

(local (in-theory (disable precedes)))
(in-theory (disable string<-l))

(defthm string<-l-asymmetric
  (implies (and (eqlable-listp x1) (eqlable-listp x2) (integerp i) (string<-l x1 x2 i))
           (not (string<-l x2 x1 i))))

(defthm string<-l-transitive
  (implies (and (string<-l x y i) (string<-l y z j)
                (integerp i) (integerp j) (integerp k)
                (character-listp x) (character-listp y) (character-listp z))
           (string<-l x z k))
  :rule-classes ((:rewrite :match-free :all)))

(defthm string<-l-trichotomy
  (implies (and (not (string<-l x y i))
                (integerp i) (integerp j) (character-listp x) (character-listp y))
           (iff (string<-l y x j) (not (equal x y))))
  :rule-classes ((:rewrite :match-free :all)))

(local (defthm string<-asymmetric
         (implies (string< x y) (not (string< y x)))))

(local (defthm string<-transitive
         (implies (and (string< x y) (string< y z)) (string< x z))))

(local (defthm string<-total
         (implies (and (not (string< x y)) (stringp x) (stringp y))
                  (iff (string< y x) (not (equal x y))))
         :hints (("Goal" :use (coerce-inverse-2 (:instance coerce-inverse-2 (x y)))
                         :in-theory (disable coerce-inverse-2)))))

(in-theory (disable string<))

;;; Symbols, by name and then by package

(defun symbol< (x y)
  (declare (xargs :guard (and (symbolp x) (symbolp y))))
  (let ((x1 (symbol-name x)) (y1 (symbol-name y)))
    (or (string< x1 y1)
        (and (equal x1 y1)
             (string< (symbol-package-name x) (symbol-package-name y))))))

(defthm symbol<-asymmetric
  (implies (symbol< sym1 sym2) (not (symbol< sym2 sym1))))

(defthm symbol<-transitive
  (implies (and (symbol< x y) (symbol< y z) (symbolp x) (symbolp y) (symbolp z))
           (symbol< x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm symbol<-trichotomy
  (implies (and (symbolp x) (symbolp y) (not (symbol< x y)))
           (iff (symbol< y x) (not (equal x y))))
  :hints (("Goal" :use (:instance symbol-equality (s1 x) (s2 y)))))

(defthm symbol<-irreflexive
  (implies (symbolp x) (not (symbol< x x))))

(in-theory (disable symbol<))

;;; Atoms of no known type

(defun bad-atom (x)
  (declare (xargs :guard t))
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

(defthm bad-atom-compound-recognizer
  (iff (bad-atom x)
       (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))
  :rule-classes :compound-recognizer)

(in-theory (disable bad-atom))

(defthm booleanp-bad-atom<=
  (or (equal (bad-atom<= x y) t) (equal (bad-atom<= x y) nil))
  :rule-classes :type-prescription
  :hints (("Goal" :by :booleanp-bad-atom<=)))

(defthm bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x))
           (equal x y))
  :rule-classes nil
  :hints (("Goal" :by :bad-atom<=-antisymmetric)))

(defthm bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z))
  :rule-classes ((:rewrite :match-free :all))
  :hints (("Goal" :by :bad-atom<=-transitive)))

(defthm bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y))
           (or (bad-atom<= x y) (bad-atom<= y x)))
  :rule-classes nil
  :hints (("Goal" :by :bad-atom<=-total)))

;;; All atoms: rationals, complex numbers, characters, strings, symbols, then the rest

(defun alphorder (x y)
  (declare (xargs :guard (and (atom x) (atom y))))
  (cond ((rationalp x) (if (rationalp y) (<= x y) t))
        ((rationalp y) nil)
        ((complex-rationalp x)
         (if (complex-rationalp y)
             (or (< (realpart x) (realpart y))
                 (and (= (realpart x) (realpart y)) (<= (imagpart x) (imagpart y))))
           t))
        ((complex-rationalp y) nil)
        ((characterp x) (if (characterp y) (<= (char-code x) (char-code y)) t))
        ((characterp y) nil)
        ((stringp x) (if (stringp y) (and (string<= x y) t) t))
        ((stringp y) nil)
        ((symbolp x) (if (symbolp y) (not (symbol< y x)) t))
        ((symbolp y) nil)
        (t (bad-atom<= x y))))

(local (defthm other-atoms-total
         (implies (and (not (bad-atom<= x y)) (bad-atom x) (bad-atom y)) (bad-atom<= y x))
         :hints (("Goal" :use bad-atom<=-total))))

(local (defthm other-atoms-antisymmetric
         (implies (and (bad-atom<= x y) (bad-atom x) (bad-atom y))
                  (iff (bad-atom<= y x) (equal x y)))
         :hints (("Goal" :use bad-atom<=-antisymmetric))))

(local (in-theory (disable length)))

(defthm alphorder-reflexive
  (implies (not (consp x)) (alphorder x x))
  :hints (("Goal" :cases ((bad-atom<= x x)))))

(local (defthm symbol>=-transitive
         (implies (and (not (symbol< y x)) (not (symbol< z y))
                       (symbolp x) (symbolp y) (symbolp z))
                  (not (symbol< z x)))
         :hints (("Goal" :cases ((symbol< x y))))))

(defthm alphorder-transitive
  (implies (and (alphorder x y) (alphorder y z)
                (not (consp x)) (not (consp y)) (not (consp z)))
           (alphorder x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm alphorder-anti-symmetric
  (implies (and (not (consp x)) (not (consp y)) (alphorder x y) (alphorder y x))
           (equal x y))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (alphorder x y) (not (consp x)) (not (consp y)))
                                      (iff (alphorder y x) (equal x y)))
                  :hints (("Goal" :in-theory (disable alphorder))))))

(defthm alphorder-total
  (implies (and (not (consp x)) (not (consp y)))
           (or (alphorder x y) (alphorder y x)))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (not (alphorder x y)) (not (consp x)) (not (consp y)))
                                      (alphorder y x))
                  :hints (("Goal" :in-theory (disable alphorder))))))

(in-theory (disable alphorder))

;;; All objects: atoms, then conses

(defun lexorder (x y)
  (declare (xargs :guard t))
  (cond ((atom x) (if (atom y) (alphorder x y) t))
        ((atom y) nil)
        ((equal (car x) (car y)) (lexorder (cdr x) (cdr y)))
        (t (lexorder (car x) (car y)))))

(defthm lexorder-reflexive (lexorder x x))

(defthm lexorder-anti-symmetric
  (implies (and (lexorder x y) (lexorder y x)) (equal x y))
  :rule-classes :forward-chaining)

(defthm lexorder-transitive
  (implies (and (lexorder x y) (lexorder y z)) (lexorder x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm lexorder-total
  (or (lexorder x y) (lexorder y x))
  :rule-classes ((:forward-chaining :corollary (implies (not (lexorder x y)) (lexorder y x)))))

(in-theory (disable lexorder))

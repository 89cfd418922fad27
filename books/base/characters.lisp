; Characters: their codes, order, case and digit values.
(in-package "ACL2")

(defthm booleanp-characterp (booleanp (characterp x)) :rule-classes nil)
(defthm characterp-page (characterp #\Page) :rule-classes nil)
(defthm characterp-tab (characterp #\Tab) :rule-classes nil)
(defthm characterp-rubout (characterp #\Rubout) :rule-classes nil)
(defthm characterp-return (characterp #\Return) :rule-classes nil)

;;; Codes

(defthm char-code-linear
  (< (char-code x) 256)
  :rule-classes :linear
  :hints (("Goal" :by :char-code-linear)))

(defthm code-char-type
  (characterp (code-char n))
  :rule-classes :type-prescription
  :hints (("Goal" :by :code-char-type)))

(defthm equal-char-code
  (implies (and (characterp x) (characterp y))
           (implies (equal (char-code x) (char-code y)) (equal x y)))
  :rule-classes nil
  :hints (("Goal" :use ((:instance :code-char-char-code-is-identity (c x))
                        (:instance :code-char-char-code-is-identity (c y))))))

(defthm code-char-char-code-is-identity
  (implies (force (characterp c)) (equal (code-char (char-code c)) c))
  :hints (("Goal" :use :code-char-char-code-is-identity)))

(defthm char-code-code-char-is-identity
  (implies (and (force (integerp n)) (force (<= 0 n)) (force (< n 256)))
           (equal (char-code (code-char n)) n))
  :hints (("Goal" :use :char-code-code-char-is-identity)))

(defthm completion-of-char-code
  (equal (char-code x) (if (characterp x) (char-code x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-char-code)))

(defthm completion-of-code-char
  (equal (code-char x)
         (if (and (integerp x) (>= x 0) (< x 256)) (code-char x) (code-char 0)))
  :rule-classes nil
  :hints (("Goal" :use :completion-of-code-char)))

(defthm default-char-code
  (implies (not (characterp x)) (equal (char-code x) 0))
  :hints (("Goal" :use completion-of-char-code)))

(defthm default-code-char
  (implies (and (syntaxp (not (equal x ''0)))
                (not (and (integerp x) (>= x 0) (< x 256))))
           (equal (code-char x) (code-char 0)))
  :hints (("Goal" :use completion-of-code-char)))

;;; Order

(defun char< (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (< (char-code x) (char-code y)))

(defun char> (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (> (char-code x) (char-code y)))

(defun char<= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (<= (char-code x) (char-code y)))

(defun char>= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (>= (char-code x) (char-code y)))

;;; Standard characters and letters

(local (defconst *lower* (coerce "abcdefghijklmnopqrstuvwxyz" 'list)))
(local (defconst *upper* (coerce "ABCDEFGHIJKLMNOPQRSTUVWXYZ" 'list)))
(local (defconst *letters* (append *lower* *upper*)))
(local (defconst *to-upper* (pairlis$ *lower* *upper*)))
(local (defconst *to-lower* (pairlis$ *upper* *lower*)))

(defconst *standard-chars*
  (append (list #\Newline)
          (coerce " !\"#$%&'()*+,-./0123456789:;<=>?@" 'list)
          *upper*
          (coerce "[\\]^_`" 'list)
          *lower*
          (coerce "{|}~" 'list)))

(defun standard-char-p (x)
  (declare (xargs :guard (characterp x)))
  (and (member-equal x *standard-chars*) t))

(defun alpha-char-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (member-equal x *letters*) t))

(defun upper-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (member-equal x *upper*) t))

(defun lower-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (member-equal x *lower*) t))

(defun char-upcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (let ((pair (assoc-equal x *to-upper*)))
    (cond (pair (cdr pair))
          ((characterp x) x)
          (t (code-char 0)))))

(defun char-downcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (let ((pair (assoc-equal x *to-lower*)))
    (cond (pair (cdr pair))
          ((characterp x) x)
          (t (code-char 0)))))

(defun char-equal (x y)
  (declare (xargs :guard (and (characterp x) (standard-char-p x)
                              (characterp y) (standard-char-p y))))
  (eql (char-downcase x) (char-downcase y)))

; These lemmas turn a claim about a table into one evaluation, in place of a case for each entry.
(local (defthm member-of-subset
         (implies (and (member-equal x small) (subsetp-equal small large))
                  (member-equal x large))))

(local (defthm member-of-character-list
         (implies (and (member-equal x l) (character-listp l)) (characterp x))))

(local (defthm key-is-found
         (implies (and (member-equal x (strip-cars table)) (alistp table))
                  (assoc-equal x table))
         :rule-classes nil))

(local (defthm value-is-listed
         (implies (assoc-equal x table)
                  (member-equal (cdr (assoc-equal x table)) (strip-cdrs table)))
         :rule-classes nil))

(local (in-theory (disable member-equal assoc-equal)))

(defthm lower-case-p-char-downcase
  (implies (upper-case-p x) (lower-case-p (char-downcase x)))
  :hints (("Goal" :use ((:instance key-is-found (table *to-lower*))
                        (:instance value-is-listed (table *to-lower*))))))

(defthm upper-case-p-char-upcase
  (implies (lower-case-p x) (upper-case-p (char-upcase x)))
  :hints (("Goal" :use ((:instance key-is-found (table *to-upper*))
                        (:instance value-is-listed (table *to-upper*))))))

(defthm lower-case-p-forward-to-alpha-char-p
  (implies (lower-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm upper-case-p-forward-to-alpha-char-p
  (implies (upper-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm alpha-char-p-forward-to-standard-char-p
  (implies (alpha-char-p x) (standard-char-p x))
  :rule-classes :forward-chaining)

(defthm standard-char-p-forward-to-characterp
  (implies (standard-char-p x) (characterp x))
  :rule-classes :forward-chaining)

(defthm characterp-char-downcase
  (characterp (char-downcase x))
  :rule-classes :type-prescription
  :hints (("Goal" :use (:instance value-is-listed (table *to-lower*)))))

(defthm characterp-char-upcase
  (characterp (char-upcase x))
  :rule-classes :type-prescription
  :hints (("Goal" :use (:instance value-is-listed (table *to-upper*)))))

(in-theory (disable standard-char-p alpha-char-p upper-case-p lower-case-p
                    char-upcase char-downcase))

(defun standard-char-listp (l)
  (declare (xargs :guard t))
  (if (consp l)
      (and (characterp (car l)) (standard-char-p (car l)) (standard-char-listp (cdr l)))
    (equal l nil)))

(defthm standard-char-listp-forward-to-character-listp
  (implies (standard-char-listp x) (character-listp x))
  :rule-classes :forward-chaining)

(defthm standard-char-listp-append
  (implies (true-listp x)
           (equal (standard-char-listp (append x y))
                  (and (standard-char-listp x) (standard-char-listp y)))))

(defthm standard-char-p-nth
  (implies (and (standard-char-listp chars) (<= 0 i) (< i (len chars)))
           (standard-char-p (nth i chars))))

(in-theory (disable standard-char-listp))

;;; Digits, in a radix up to 36

(local (defconst *digit-values*
         (let ((letter-values
                '(10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35)))
           (append (pairlis$ (coerce "0123456789" 'list) '(0 1 2 3 4 5 6 7 8 9))
                   (pairlis$ *lower* letter-values)
                   (pairlis$ *upper* letter-values)))))

(defun our-digit-char-p (ch radix)
  (declare (xargs :guard (and (characterp ch) (integerp radix) (<= 2 radix) (<= radix 36))))
  (let ((l (assoc-equal ch *digit-values*)))
    (and (and l (< (cdr l) radix))
         (cdr l))))

; Symbols and packages: the axioms as rules, and making names from parts.
(in-package "ACL2")

(defconst *main-lisp-package-name* "COMMON-LISP")
(defconst *pkg-witness-name* "ACL2-PKG-WITNESS")
(defconst *common-lisp-symbols-from-main-lisp-package* (pkg-imports "ACL2"))

;;; Name and package

(defthm stringp-symbol-package-name
  (stringp (symbol-package-name x))
  :rule-classes :type-prescription
  :hints (("Goal" :by :stringp-symbol-package-name)))

(defthm symbol-package-name-of-symbol-is-not-empty-string
  (implies (symbolp x) (not (equal (symbol-package-name x) "")))
  :rule-classes ((:forward-chaining :trigger-terms ((symbol-package-name x))))
  :hints (("Goal" :by :symbol-package-name-not-empty)))

(defthm completion-of-symbol-name
  (equal (symbol-name x) (if (symbolp x) (symbol-name x) ""))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-symbol-name)))

(defthm completion-of-symbol-package-name
  (equal (symbol-package-name x) (if (symbolp x) (symbol-package-name x) ""))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-symbol-package-name)))

(defthm symbolp-pkg-witness
  (symbolp (pkg-witness x))
  :rule-classes :type-prescription
  :hints (("Goal" :by :symbolp-pkg-witness)))

(defthm symbol-name-pkg-witness
  (equal (symbol-name (pkg-witness pkg-name)) *pkg-witness-name*)
  :hints (("Goal" :by :symbol-name-pkg-witness)))

(defthm symbol-package-name-pkg-witness-name
  (equal (symbol-package-name (pkg-witness pkg-name))
         (if (and (stringp pkg-name) (not (equal pkg-name ""))) pkg-name "ACL2"))
  :hints (("Goal" :by :symbol-package-name-pkg-witness-name)))

;;; Imports

(defund member-symbol-name (str l)
  (declare (xargs :guard (symbol-listp l)))
  (cond ((endp l) nil)
        ((equal str (symbol-name (car l))) l)
        (t (member-symbol-name str (cdr l)))))

(defthm symbol-listp-pkg-imports
  (symbol-listp (pkg-imports pkg))
  :rule-classes ((:forward-chaining :trigger-terms ((pkg-imports pkg))))
  :hints (("Goal" :by :symbol-listp-pkg-imports)))

(defthm no-duplicatesp-eq-pkg-imports
  (no-duplicatesp-equal (pkg-imports pkg))
  :hints (("Goal" :by :no-duplicatesp-eq-pkg-imports)))

(defthm completion-of-pkg-imports
  (equal (pkg-imports x) (and (stringp x) (pkg-imports x)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-pkg-imports)))

(defthm acl2-package
  (equal (pkg-imports "ACL2") *common-lisp-symbols-from-main-lisp-package*))

(defthm keyword-package
  (equal (pkg-imports "KEYWORD") nil))

(defthm default-pkg-imports
  (implies (not (stringp x)) (equal (pkg-imports x) nil))
  :hints (("Goal" :use completion-of-pkg-imports)))

;;; Interning

(defthm symbolp-intern-in-package-of-symbol
  (symbolp (intern-in-package-of-symbol x y))
  :rule-classes :type-prescription
  :hints (("Goal" :by :symbolp-intern-in-package-of-symbol)))

(defthm intern-in-package-of-symbol-symbol-name
  (implies (and (symbolp x) (equal (symbol-package-name x) (symbol-package-name y)))
           (equal (intern-in-package-of-symbol (symbol-name x) y) x))
  :hints (("Goal" :by :intern-in-package-of-symbol-symbol-name)))

(defthm symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol))
           (equal (symbol-name (intern-in-package-of-symbol s any-symbol)) s))
  :hints (("Goal" :by :symbol-name-intern-in-package-of-symbol)))

(defthm symbol-package-name-intern-in-package-of-symbol
  (implies (and (stringp x)
                (symbolp y)
                (not (member-symbol-name x (pkg-imports (symbol-package-name y)))))
           (equal (symbol-package-name (intern-in-package-of-symbol x y))
                  (symbol-package-name y)))
  :hints (("Goal" :by :symbol-package-name-intern-in-package-of-symbol)))

(defthm intern-in-package-of-symbol-is-identity
  (implies (and (stringp x)
                (symbolp y)
                (member-symbol-name x (pkg-imports (symbol-package-name y))))
           (equal (intern-in-package-of-symbol x y)
                  (car (member-symbol-name x (pkg-imports (symbol-package-name y))))))
  :hints (("Goal" :by :intern-in-package-of-symbol-is-identity)))

(defthm completion-of-intern-in-package-of-symbol
  (equal (intern-in-package-of-symbol x y)
         (and (and (stringp x) (symbolp y)) (intern-in-package-of-symbol x y)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-intern-in-package-of-symbol)))

(defthm default-symbol-name
  (implies (not (symbolp x)) (equal (symbol-name x) ""))
  :hints (("Goal" :use completion-of-symbol-name)))

(defthm default-symbol-package-name
  (implies (not (symbolp x)) (equal (symbol-package-name x) ""))
  :hints (("Goal" :use completion-of-symbol-package-name)))

(defthm default-intern-in-package-of-symbol
  (implies (not (and (stringp x) (symbolp y)))
           (equal (intern-in-package-of-symbol x y) nil))
  :hints (("Goal" :use completion-of-intern-in-package-of-symbol)))

(defthm symbol-equality
  (implies (and (or (symbolp s1) (symbolp s2))
                (equal (symbol-name s1) (symbol-name s2))
                (equal (symbol-package-name s1) (symbol-package-name s2)))
           (equal s1 s2))
  :rule-classes nil
  :hints (("Goal" :use ((:instance intern-in-package-of-symbol-symbol-name (x s1) (y s2))
                        (:instance intern-in-package-of-symbol-symbol-name (x s2) (y s2))
                        (:instance completion-of-symbol-package-name (x s1))
                        (:instance completion-of-symbol-package-name (x s2)))
                  :in-theory (disable intern-in-package-of-symbol-symbol-name
                                      default-symbol-package-name))))

;;; Making names

(defun symbol-name-lst (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (if (endp lst)
      nil
    (cons (symbol-name (car lst)) (symbol-name-lst (cdr lst)))))

(defun add-suffix (sym str)
  (declare (xargs :guard (and (symbolp sym) (stringp str))))
  (intern-in-package-of-symbol (string-append (symbol-name sym) str) sym))

; No function may be defined in package COMMON-LISP, so such a name moves to package ACL2.
(defun add-suffix-to-fn (sym suffix)
  (declare (xargs :guard (and (symbolp sym) (stringp suffix))))
  (if (equal (symbol-package-name sym) *main-lisp-package-name*)
      (intern-in-package-of-symbol (string-append (symbol-name sym) suffix) 'rewrite)
    (add-suffix sym suffix)))

(defun explode-atom (x print-base)
  (declare (xargs :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x))
                              (print-base-p print-base))))
  (cond ((rationalp x)
         (if (integerp x)
             (if (< x 0)
                 (cons #\- (explode-nonnegative-integer (- x) print-base nil))
               (explode-nonnegative-integer x print-base nil))
           (append (explode-atom (numerator x) print-base)
                   (cons #\/ (explode-nonnegative-integer (denominator x) print-base nil)))))
        ((complex-rationalp x)
         (list* #\# #\C #\(
                (append (explode-atom (realpart x) print-base)
                        (cons #\Space (append (explode-atom (imagpart x) print-base) '(#\)))))))
        ((characterp x) (list x))
        ((stringp x) (coerce x 'list))
        (t (coerce (symbol-name x) 'list))))

(defthm true-listp-explode-atom
  (true-listp (explode-atom n print-base))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (disable explode-nonnegative-integer))))

(defun packn1 (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (if (endp lst)
      nil
    (append (explode-atom (car lst) 10) (packn1 (cdr lst)))))

(defun packn-pos (lst witness)
  (declare (xargs :guard (and (good-atom-listp lst) (symbolp witness))))
  (intern-in-package-of-symbol (coerce (packn1 lst) 'string) witness))

(defun find-first-non-cl-symbol (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (cond ((endp lst) nil)
        ((and (symbolp (car lst))
              (not (equal (symbol-package-name (car lst)) *main-lisp-package-name*)))
         (car lst))
        (t (find-first-non-cl-symbol (cdr lst)))))

(defun packn (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (packn-pos lst (or (find-first-non-cl-symbol lst) 'packn)))

(defun make-var-lst1 (root sym n acc)
  (declare (xargs :guard (and (symbolp sym) (character-listp root) (integerp n) (<= 0 n))))
  (if (zp n)
      acc
    (make-var-lst1 root sym (1- n)
                   (cons (intern-in-package-of-symbol
                          (coerce (append root (explode-nonnegative-integer (1- n) 10 nil)) 'string)
                          sym)
                         acc))))

; (make-var-lst 'x 3) is (X0 X1 X2).
(defun make-var-lst (sym n)
  (declare (xargs :guard (and (symbolp sym) (integerp n) (<= 0 n))))
  (make-var-lst1 (coerce (symbol-name sym) 'list) sym n nil))

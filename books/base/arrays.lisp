; Arrays of one and two dimensions. In the logic an array is an alist from indices to values, with
; one more entry, under :HEADER, that holds its dimensions and default value.
(in-package "ACL2")

(defconst *maximum-positive-32-bit-integer* 2147483647)

; What the header of the array L says, as it reads once the definitions below are opened.
(local (defmacro header-field (key) `(cadr (assoc-keyword ,key (cdr (assoc-equal :header l))))))
(local (defmacro rows () '(car (header-field :dimensions))))
(local (defmacro columns () '(cadr (header-field :dimensions))))

(defun bounded-integer-alistp (l n)
  (declare (xargs :guard t))
  (if (atom l)
      (null l)
    (and (consp (car l))
         (let ((key (caar l)))
           (and (or (eq key :header) (and (integerp key) (integerp n) (<= 0 key) (< key n)))
                (bounded-integer-alistp (cdr l) n))))))

(defthm bounded-integer-alistp-forward-to-eqlable-alistp
  (implies (bounded-integer-alistp x n) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defun bounded-integer-alistp2 (l i j)
  (declare (xargs :guard t))
  (if (atom l)
      (null l)
    (and (consp (car l))
         (let ((key (caar l)))
           (or (eq key :header)
               (and (consp key)
                    (let ((i1 (car key)) (j1 (cdr key)))
                      (and (integerp i1) (integerp j1) (integerp i) (integerp j)
                           (<= 0 i1) (< i1 i) (<= 0 j1) (< j1 j))))))
         (bounded-integer-alistp2 (cdr l) i j))))

(defun array1p (name l)
  (declare (xargs :guard t))
  (and (symbolp name)
       (alistp l)
       (keyword-value-listp (cdr (assoc-equal :header l)))
       (true-listp (header-field :dimensions))
       (equal (length (header-field :dimensions)) 1)
       (integerp (rows))
       (integerp (header-field :maximum-length))
       (< 0 (rows))
       (< (rows) (header-field :maximum-length))
       (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)
       (bounded-integer-alistp l (rows))))

(defun array2p (name l)
  (declare (xargs :guard t))
  (and (symbolp name)
       (alistp l)
       (keyword-value-listp (cdr (assoc-equal :header l)))
       (true-listp (header-field :dimensions))
       (equal (length (header-field :dimensions)) 2)
       (integerp (rows))
       (integerp (columns))
       (integerp (header-field :maximum-length))
       (< 0 (rows))
       (< 0 (columns))
       (< (* (rows) (columns)) (header-field :maximum-length))
       (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)
       (bounded-integer-alistp2 l (rows) (columns))))

(local (in-theory (disable length)))

(defthm array1p-forward
  (implies (array1p name l)
           (and (symbolp name)
                (alistp l)
                (keyword-value-listp (cdr (assoc-equal :header l)))
                (true-listp (header-field :dimensions))
                (equal (length (header-field :dimensions)) 1)
                (integerp (rows))
                (integerp (header-field :maximum-length))
                (< 0 (rows))
                (< (rows) (header-field :maximum-length))
                (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)
                (bounded-integer-alistp l (rows))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(array1p))))

(defthm array1p-linear
  (implies (array1p name l)
           (and (< 0 (rows))
                (< (rows) (header-field :maximum-length))
                (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)))
  :rule-classes ((:linear :match-free :all))
  :hints (("Goal" :in-theory '(array1p))))

(defthm array2p-forward
  (implies (array2p name l)
           (and (symbolp name)
                (alistp l)
                (keyword-value-listp (cdr (assoc-equal :header l)))
                (true-listp (header-field :dimensions))
                (equal (length (header-field :dimensions)) 2)
                (integerp (rows))
                (integerp (columns))
                (integerp (header-field :maximum-length))
                (< 0 (rows))
                (< 0 (columns))
                (< (* (rows) (columns)) (header-field :maximum-length))
                (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)
                (bounded-integer-alistp2 l (rows) (columns))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(array2p))))

(defthm array2p-linear
  (implies (array2p name l)
           (and (< 0 (rows))
                (< 0 (columns))
                (< (* (rows) (columns)) (header-field :maximum-length))
                (<= (header-field :maximum-length) *maximum-positive-32-bit-integer*)))
  :rule-classes ((:linear :match-free :all))
  :hints (("Goal" :in-theory '(array2p))))

;;; The header

(defun header (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))) (ignorable name))
  (assoc-equal :header l))

(defun dimensions (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :dimensions (cdr (header name l)))))

(defun maximum-length (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :maximum-length (cdr (header name l)))))

(defun default (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :default (cdr (header name l)))))

(defun array-order (header)
  (declare (xargs :guard (and (consp header) (keyword-value-listp (cdr header)))))
  (let ((orderp (assoc-keyword :order (cdr header))))
    (cond ((and orderp (or (eq (cadr orderp) nil) (eq (cadr orderp) :none))) nil)
          ((and orderp (eq (cadr orderp) '>)) '>)
          (t '<))))

(defun flush-compress (name) (declare (xargs :guard t) (ignore name)) nil)

;;; One dimension. Compressing drops the entries that are hidden or hold the default.

(defun aref1 (name l n)
  (declare (xargs :guard (and (array1p name l) (integerp n)
                              (<= 0 n) (< n (car (dimensions name l))))))
  (let ((x (and (not (eq n :header)) (assoc-equal n l))))
    (if (null x) (default name l) (cdr x))))

(defun compress11 (name l i n default)
  (declare (xargs :guard (and (array1p name l) (integerp i) (integerp n) (<= i n))
                  :measure (nfix (- n i))))
  (if (zp (- n i))
      nil
    (let ((pair (assoc-equal i l)))
      (if (or (null pair) (equal (cdr pair) default))
          (compress11 name l (+ i 1) n default)
        (cons pair (compress11 name l (+ i 1) n default))))))

(defun compress1 (name l)
  (declare (xargs :guard (array1p name l)))
  (case (array-order (header name l))
    (< (cons (header name l)
             (compress11 name l 0 (car (dimensions name l)) (default name l))))
    (> (cons (header name l)
             (reverse (compress11 name l 0 (car (dimensions name l)) (default name l)))))
    (otherwise l)))

(defun aset1 (name l n val)
  (declare (xargs :guard (and (array1p name l) (integerp n)
                              (<= 0 n) (< n (car (dimensions name l))))))
  (let ((l (cons (cons n val) l)))
    (if (< (maximum-length name l) (length l)) (compress1 name l) l)))

(defun aset1-trusted (name l n val)
  (declare (xargs :guard (and (array1p name l) (integerp n)
                              (<= 0 n) (< n (car (dimensions name l))))))
  (aset1 name l n val))

(defthm array1p-cons
  (implies (and (< n (rows)) (not (< n 0)) (integerp n) (array1p name l))
           (array1p name (cons (cons n val) l))))

;;; Two dimensions

(defun assoc2 (i j l)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (cond ((atom l) nil)
        ((and (consp (car l)) (consp (caar l)) (eql i (caaar l)) (eql j (cdaar l))) (car l))
        (t (assoc2 i j (cdr l)))))

(defun aref2 (name l i j)
  (declare (xargs :guard (and (array2p name l)
                              (integerp i) (<= 0 i) (< i (car (dimensions name l)))
                              (integerp j) (<= 0 j) (< j (cadr (dimensions name l))))))
  (let ((x (assoc2 i j l)))
    (if (null x) (default name l) (cdr x))))

(defun compress211 (name l i x j default)
  (declare (xargs :guard (and (array2p name l) (integerp x) (integerp i) (integerp j) (<= x j))
                  :measure (nfix (- j x))))
  (if (zp (- j x))
      nil
    (let ((pair (assoc2 i x l)))
      (if (or (null pair) (equal (cdr pair) default))
          (compress211 name l i (1+ x) j default)
        (cons pair (compress211 name l i (1+ x) j default))))))

(defun compress21 (name l n i j default)
  (declare (xargs :guard (and (array2p name l) (integerp n) (integerp i) (integerp j)
                              (<= n i) (<= 0 j))
                  :measure (nfix (- i n))))
  (if (zp (- i n))
      nil
    (append (compress211 name l n 0 j default) (compress21 name l (+ n 1) i j default))))

(defun compress2 (name l)
  (declare (xargs :guard (array2p name l)))
  (cons (header name l)
        (compress21 name l 0 (car (dimensions name l)) (cadr (dimensions name l))
                    (default name l))))

(defun aset2 (name l i j val)
  (declare (xargs :guard (and (array2p name l)
                              (integerp i) (<= 0 i) (< i (car (dimensions name l)))
                              (integerp j) (<= 0 j) (< j (cadr (dimensions name l))))))
  (let ((l (cons (cons (cons i j) val) l)))
    (if (< (maximum-length name l) (length l)) (compress2 name l) l)))

(defthm array2p-cons
  (implies (and (< j (cadr (dimensions name l))) (not (< j 0)) (integerp j)
                (< i (car (dimensions name l))) (not (< i 0)) (integerp i)
                (array2p name l))
           (array2p name (cons (cons (cons i j) val) l))))

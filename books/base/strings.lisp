; Strings, by way of their lists of characters.
(in-package "ACL2")

;;; Lists of characters

(defthm characterp-nth
  (implies (and (character-listp x) (<= 0 i) (< i (len x)))
           (characterp (nth i x))))

(defthm character-listp-append
  (implies (true-listp x)
           (equal (character-listp (append x y))
                  (and (character-listp x) (character-listp y)))))

(defthm character-listp-remove-duplicates
  (implies (character-listp x) (character-listp (remove-duplicates-equal x))))

(defthm character-listp-revappend
  (implies (true-listp x)
           (equal (character-listp (revappend x y))
                  (and (character-listp x) (character-listp y))))
  :hints (("Goal" :induct (revappend x y))))

(defun make-character-list (x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((characterp (car x)) (cons (car x) (make-character-list (cdr x))))
        (t (cons #\Null (make-character-list (cdr x))))))

(defthm make-character-list-make-character-list
  (equal (make-character-list (make-character-list x)) (make-character-list x)))

;;; COERCE

(defthm coerce-inverse-1
  (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x))
  :hints (("Goal" :by :coerce-inverse-1)))

(defthm coerce-inverse-2
  (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x))
  :hints (("Goal" :by :coerce-inverse-2)))

(defthm character-listp-coerce
  (character-listp (coerce str 'list))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((coerce str 'list))))
  :hints (("Goal" :by :character-listp-coerce)))

(defthm completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (and (stringp x) (coerce x 'list))
           (coerce (make-character-list x) 'string)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-coerce)))

(defthm default-coerce-1
  (implies (not (stringp x)) (equal (coerce x 'list) nil))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'list)))))

(defthm default-coerce-2
  (implies (and (syntaxp (not (equal y ''string))) (not (equal y 'list)))
           (equal (coerce x y) (coerce x 'string)))
  :hints (("Goal" :use (completion-of-coerce (:instance completion-of-coerce (y 'string))))))

(defthm default-coerce-3
  (implies (not (consp x)) (equal (coerce x 'string) ""))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'string)))))

;;; Reading and building

(defun char (s n)
  (declare (xargs :guard (and (stringp s) (integerp n) (<= 0 n) (< n (length s)))))
  (nth n (coerce s 'list)))

(defun string (x)
  (declare (xargs :guard (or (stringp x) (symbolp x) (characterp x))))
  (cond ((stringp x) x)
        ((symbolp x) (symbol-name x))
        (t (coerce (list x) 'string))))

(defun string-append (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (coerce (append (coerce str1 'list) (coerce str2 'list)) 'string))

(defun string-append-lst (x)
  (declare (xargs :guard (string-listp x)))
  (if (endp x)
      ""
    (string-append (car x) (string-append-lst (cdr x)))))

;;; Case

(defun string-downcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l)
      nil
    (cons (char-downcase (car l)) (string-downcase1 (cdr l)))))

(defun string-upcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l)
      nil
    (cons (char-upcase (car l)) (string-upcase1 (cdr l)))))

(defthm character-listp-string-downcase-1 (character-listp (string-downcase1 x)))
(defthm character-listp-string-upcase1-1 (character-listp (string-upcase1 x)))

(defun string-downcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-downcase1 (coerce x 'list)) 'string))

(defun string-upcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-upcase1 (coerce x 'list)) 'string))

;;; Equality that ignores case

(defun standard-string-p1 (x n)
  (declare (xargs :guard (and (stringp x) (natp n) (<= n (length x)))))
  (if (zp n)
      t
    (let ((n (1- n)))
      (and (standard-char-p (char x n)) (standard-string-p1 x n)))))

(defun standard-string-p (x)
  (declare (xargs :guard (stringp x)))
  (standard-string-p1 x (length x)))

(local (in-theory (disable char char-equal)))

(defun string-equal1 (str1 str2 i maximum)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1)
                              (stringp str2) (standard-string-p str2)
                              (integerp i) (integerp maximum)
                              (<= maximum (length str1)) (<= maximum (length str2))
                              (<= 0 i) (<= i maximum))
                  :measure (nfix (- (ifix maximum) (nfix i)))))
  (let ((i (nfix i)))
    (if (<= (ifix maximum) i)
        t
      (and (char-equal (char str1 i) (char str2 i))
           (string-equal1 str1 str2 (1+ i) maximum)))))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1)
                              (stringp str2) (standard-string-p str2))))
  (let ((len1 (length str1)))
    (and (= len1 (length str2)) (string-equal1 str1 str2 0 len1))))

(defun standard-string-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (stringp (caar x)) (standard-string-p (caar x))
         (standard-string-alistp (cdr x)))))

(defthm standard-string-alistp-forward-to-alistp
  (implies (standard-string-alistp x) (alistp x))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (disable standard-string-p))))

(defun assoc-string-equal (str alist)
  (declare (xargs :guard (and (stringp str) (standard-string-p str)
                              (standard-string-alistp alist))))
  (cond ((endp alist) nil)
        ((string-equal str (caar alist)) (car alist))
        (t (assoc-string-equal str (cdr alist)))))

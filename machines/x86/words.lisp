; Machine words. A word of SIZE bytes (1, 2, 4 or 8) is a signed integer, so that the values which
; programs mostly hold, of either sign, are small numbers.
(in-package "X86")

(defun formal-names (formals)
  (declare (xargs :mode :program))
  (and formals
       (cons (if (consp (car formals)) (caar formals) (car formals))
             (formal-names (cdr formals)))))

(defun integer-formals (formals)
  (declare (xargs :mode :program))
  (cond ((null formals) nil)
        ((or (consp (car formals)) (eq (car formals) 'x86)) (integer-formals (cdr formals)))
        (t (cons (car formals) (integer-formals (cdr formals))))))

; A disabled function with verified guards. A formal is an integer, unless it is the state X86 or
; stands in parentheses, which allows any value. So guards follow from types alone.
(defmacro defop (name formals &rest body)
  `(defund ,name ,(formal-names formals)
     (declare (xargs :guard (and ,@(acl2::pairlis-x1 'integerp
                                                     (pairlis$ (integer-formals formals) nil)))
                     ,@(and (member 'x86 formals) '(:stobjs x86))))
     ,@body))

(in-theory (disable floor truncate ash logbitp lognot logcount integer-length
                    acl2::binary-logand acl2::binary-logior acl2::binary-logxor))

(defop head ((x)) (if (consp x) (car x) nil))
(defop tail ((x)) (if (consp x) (cdr x) nil))

(defun destructuring (names x)
  (declare (xargs :mode :program))
  (if (atom names)
      (and names `((,names ,x)))
    `((,(car names) (head ,x))
      ,@(and (cdr names) `((remaining-parts (tail ,x))))
      ,@(destructuring (cdr names) 'remaining-parts))))

; Binds NAMES, a list that may be dotted, to the parts of X. Missing parts are NIL.
(defmacro with-parts (names x body)
  `(let* ((remaining-parts ,x) ,@(destructuring names 'remaining-parts)) ,body))

(defop modulus (size)
  (case size (1 #x100) (2 #x10000) (4 #x100000000) (t #x10000000000000000)))

(defop truncated (size x)
  (let ((low (logand x (- (modulus size) 1))))
    (if (< (* 2 low) (modulus size)) low (- low (modulus size)))))

; The word with the low bits of X. The tests only spare most values the work of truncating.
(defop wrap (size x)
  (if (case size
        (4 (and (<= #x-80000000 x) (<= x #x7fffffff)))
        (2 (and (<= #x-8000 x) (<= x #x7fff)))
        (1 (and (<= #x-80 x) (<= x #x7f)))
        (t (and (< #x-10000000000000 x) (< x #x10000000000000))))
      (ifix x)
    (ifix (truncated size x))))

(defop unsigned (size word)
  (ifix (if (< word 0) (+ word (modulus size)) word)))

; The order of words as unsigned numbers.
(defop belowp (a b)
  (if (< a 0) (and (< b 0) (< a b)) (or (< b 0) (< a b))))

(defop bit-at (index x) (logbitp (nfix index) x))

(defop low-byte (x)
  (let ((low (logand x #xff))) (if (and (<= 0 low) (< low 256)) low 0)))

(defthm low-byte-is-a-byte
  (< (low-byte x) 256)
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable low-byte))))

; Of the low byte. The constant is the table for four bits.
(defop even-parity-p (x)
  (let ((low (logand x #xff)))
    (bit-at (logand (logxor low (ash low -4)) 15) #x9669)))

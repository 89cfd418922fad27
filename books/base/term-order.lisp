; The order on terms: fewer variables first, then fewer calls, then smaller constants.
(in-package "ACL2")

(defun min-fixnum (x y)
  (declare (xargs :guard (and (signed-byte-p 30 x) (signed-byte-p 30 y))))
  (if (< x y) x y))

(local (defconst *largest-size* 200000))

(local (defmacro capped (&rest addends) `(min-fixnum *largest-size* (+ ,@addends))))

(local (defmacro size-of-text (overhead text)
         `(let ((len (length ,text)))
            (if (<= *largest-size* len) *largest-size* (capped ,overhead acc (* 2 len))))))

(local (defmacro size-of-parts (second first)
         `(fn-count-evg-rec (,second evg)
                            (fn-count-evg-rec (,first evg) (1+ acc) (1+ calls))
                            (+ 2 calls))))

; ACC plus the size of the constant EVG. The largest size also stands for any that is too deep.
(defun fn-count-evg-rec (evg acc calls)
  (declare (xargs :guard (and (unsigned-byte-p 29 acc) (unsigned-byte-p 29 calls))))
  (cond
   ((or (<= 1000 calls) (<= *largest-size* acc)) *largest-size*)
   ((atom evg)
    (cond ((rationalp evg)
           (if (integerp evg)
               (cond ((< evg 0)
                      (if (<= evg (- *largest-size*)) *largest-size* (capped 2 acc (- evg))))
                     ((<= *largest-size* evg) *largest-size*)
                     (t (capped 1 acc evg)))
             (size-of-parts numerator denominator)))
          ((complex-rationalp evg) (size-of-parts realpart imagpart))
          ((symbolp evg) (if (null evg) (capped 8 acc) (size-of-text 2 (symbol-name evg))))
          ((stringp evg) (size-of-text 1 evg))
          (t (1+ acc))))
   (t (size-of-parts cdr car))))

(local (in-theory (disable length)))

(defthm fn-count-evg-rec-type-prescription
  (implies (natp acc) (natp (fn-count-evg-rec evg acc calls)))
  :rule-classes :type-prescription)

(defthm fn-count-evg-rec-bound
  (< (fn-count-evg-rec evg acc calls) 536870912)
  :rule-classes :linear)

; Adds to three counts the variables, calls and constant sizes of X, a list of terms if FLG is true
; and otherwise a term. Calls of INVISIBLE-FNS do not count.
(defun var-fn-count-1 (flg x var-count-acc fn-count-acc p-fn-count-acc
                           invisible-fns invisible-fns-table)
  (declare (xargs :guard (and (if flg (pseudo-term-listp x) (pseudo-termp x))
                              (integerp var-count-acc) (integerp fn-count-acc)
                              (integerp p-fn-count-acc) (symbol-listp invisible-fns)
                              (alistp invisible-fns-table)
                              (symbol-list-listp invisible-fns-table))))
  (cond
   (flg
    (if (atom x)
        (mv var-count-acc fn-count-acc p-fn-count-acc)
      (mv-let (var-cnt fn-cnt p-fn-cnt)
        (let* ((term (car x))
               (fn (and (consp term) (not (eq 'quote (car term))) (car term))))
          (if (and fn (not (consp fn)) (member-equal fn invisible-fns))
              (var-fn-count-1 t (cdr term) var-count-acc fn-count-acc p-fn-count-acc
                              (cdr (assoc-equal fn invisible-fns-table)) invisible-fns-table)
            (var-fn-count-1 nil term var-count-acc fn-count-acc p-fn-count-acc
                            nil invisible-fns-table)))
        (var-fn-count-1 t (cdr x) var-cnt fn-cnt p-fn-cnt invisible-fns invisible-fns-table))))
   ((atom x) (mv (1+ var-count-acc) fn-count-acc p-fn-count-acc))
   ((eq 'quote (car x))
    (mv var-count-acc fn-count-acc (+ p-fn-count-acc (fn-count-evg-rec (cadr x) 0 0))))
   (t (var-fn-count-1 t (cdr x) var-count-acc (1+ fn-count-acc) p-fn-count-acc
                      (and invisible-fns-table
                           (symbolp (car x))
                           (cdr (assoc-equal (car x) invisible-fns-table)))
                      invisible-fns-table))))

(defun term-order1 (term1 term2 invisible-fns-table)
  (declare (xargs :guard (and (pseudo-termp term1) (pseudo-termp term2)
                              (alistp invisible-fns-table)
                              (symbol-list-listp invisible-fns-table))))
  (mv-let (variables1 calls1 size1) (var-fn-count-1 nil term1 0 0 0 nil invisible-fns-table)
    (mv-let (variables2 calls2 size2) (var-fn-count-1 nil term2 0 0 0 nil invisible-fns-table)
      (cond ((< variables1 variables2) t)
            ((> variables1 variables2) nil)
            ((< calls1 calls2) t)
            ((> calls1 calls2) nil)
            ((< size1 size2) t)
            ((> size1 size2) nil)
            (t (lexorder term1 term2))))))

(defun term-order (term1 term2)
  (declare (xargs :guard (and (pseudo-termp term1) (pseudo-termp term2))))
  (term-order1 term1 term2 nil))

; The unary functions that the loop stoppers of all the FNS look through. ACC starts as T.
(defun invisible-fns (fns alist acc)
  (declare (xargs :mode :program))
  (if (atom fns)
      (and (listp acc) acc)
    (let ((own (cdr (assoc-equal (car fns) alist))))
      (invisible-fns (cdr fns) alist (if (listp acc) (intersection-equal own acc) own)))))

(defun remove-invisible-fncalls (term invisible-fns)
  (declare (xargs :mode :program))
  (if (and (consp term) (member-equal (car term) invisible-fns))
      (remove-invisible-fncalls (cadr term) invisible-fns)
    term))

(defun term-order+ (x1 x2 invisible-fns)
  (declare (xargs :mode :program))
  (let ((y1 (remove-invisible-fncalls x1 invisible-fns))
        (y2 (remove-invisible-fncalls x2 invisible-fns)))
    (if (equal y1 y2) (term-order x1 x2) (term-order y1 y2))))

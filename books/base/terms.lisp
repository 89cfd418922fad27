; Terms as data: their shape, their variables and functions, and building formulas from them.
(in-package "ACL2")

(defconst *t* ''t)
(defconst *nil* ''nil)
(defconst *0* ''0)
(defconst *1* ''1)
(defconst *-1* ''-1)
(defconst *true-clause* (list *t*))
(defconst *false-clause* nil)

;;; Constants

(defun kwote (x)
  (declare (xargs :guard t))
  (list 'quote x))

(defun kwote-lst (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst)
      nil
    (cons (kwote (car lst)) (kwote-lst (cdr lst)))))

(defun maybe-kwote (x)
  (declare (xargs :guard t))
  (if (or (acl2-numberp x) (stringp x) (characterp x) (eq x nil) (eq x t) (keywordp x))
      x
    (kwote x)))

(defun quote-listp (l)
  (declare (xargs :guard (true-listp l)))
  (if (null l)
      t
    (and (quotep (car l)) (quote-listp (cdr l)))))

;;; Shape

(mutual-recursion
 (defun pseudo-termp (x)
   (declare (xargs :guard t))
   (cond ((atom x) (symbolp x))
         ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
         ((not (true-listp x)) nil)
         ((not (pseudo-term-listp (cdr x))) nil)
         (t (or (symbolp (car x))
                (and (true-listp (car x))
                     (equal (length (car x)) 3)
                     (eq (caar x) 'lambda)
                     (symbol-listp (cadar x))
                     (pseudo-termp (caddar x))
                     (equal (length (cadar x)) (length (cdr x))))))))
 (defun pseudo-term-listp (lst)
   (declare (xargs :guard t))
   (if (atom lst)
       (equal lst nil)
     (and (pseudo-termp (car lst)) (pseudo-term-listp (cdr lst))))))

(defthm pseudo-term-listp-forward-to-true-listp
  (implies (pseudo-term-listp x) (true-listp x))
  :rule-classes :forward-chaining
  :hints (("Goal" :induct (true-listp x) :in-theory (disable pseudo-termp))))

(defun pseudo-term-list-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (equal l nil)
    (and (pseudo-term-listp (car l)) (pseudo-term-list-listp (cdr l)))))

(defun fn-symb (x)
  (declare (xargs :guard t))
  (and (and (consp x) (not (eq 'quote (car x))))
       (car x)))

;;; Variables and functions

(mutual-recursion
 (defun all-vars1 (term ans)
   (declare (xargs :guard (and (pseudo-termp term) (symbol-listp ans))))
   (cond ((atom term) (add-to-set-equal term ans))
         ((eq 'quote (car term)) ans)
         (t (all-vars1-lst (cdr term) ans))))
 (defun all-vars1-lst (lst ans)
   (declare (xargs :guard (and (pseudo-term-listp lst) (symbol-listp ans))))
   (if (endp lst)
       ans
     (all-vars1-lst (cdr lst) (all-vars1 (car lst) ans)))))

(defun all-vars (term)
  (declare (xargs :guard (pseudo-termp term)))
  (all-vars1 term nil))

; X is a list of terms if FLG is true, and otherwise a term.
(defun all-fnnames1 (flg x acc)
  (declare (xargs :guard (and (true-listp acc) (if flg (pseudo-term-listp x) (pseudo-termp x)))))
  (cond (flg (if (endp x)
                 acc
               (all-fnnames1 nil (car x) (all-fnnames1 t (cdr x) acc))))
        ((atom x) acc)
        ((eq 'quote (car x)) acc)
        ((consp (car x)) (all-fnnames1 nil (caddar x) (all-fnnames1 t (cdr x) acc)))
        (t (all-fnnames1 t (cdr x) (add-to-set-equal (car x) acc)))))

(mutual-recursion
 (defun ffnnamep (fn term)
   (declare (xargs :guard (pseudo-termp term)))
   (cond ((atom term) nil)
         ((eq 'quote (car term)) nil)
         ((consp (car term))
          (or (equal fn (car term)) (ffnnamep fn (caddar term)) (ffnnamep-lst fn (cdr term))))
         ((eq (car term) fn) t)
         (t (ffnnamep-lst fn (cdr term)))))
 (defun ffnnamep-lst (fn l)
   (declare (xargs :guard (pseudo-term-listp l)))
   (if (endp l)
       nil
     (or (ffnnamep fn (car l)) (ffnnamep-lst fn (cdr l))))))

(mutual-recursion
 (defun dumb-occur-var (var term)
   (declare (xargs :guard (and (symbolp var) (pseudo-termp term))))
   (cond ((eq var term) t)
         ((atom term) nil)
         ((eq 'quote (car term)) nil)
         (t (dumb-occur-var-lst var (cdr term)))))
 (defun dumb-occur-var-lst (var lst)
   (declare (xargs :guard (and (symbolp var) (pseudo-term-listp lst))))
   (if (endp lst)
       nil
     (or (dumb-occur-var var (car lst)) (dumb-occur-var-lst var (cdr lst))))))

(mutual-recursion
 (defun count-ifs (term)
   (declare (xargs :guard (pseudo-termp term)))
   (cond ((atom term) 0)
         ((eq 'quote (car term)) 0)
         ((eq (car term) 'hide) 0)
         ((eq (car term) 'if)
          (+ 1 (count-ifs (cadr term)) (count-ifs (caddr term)) (count-ifs (cadddr term))))
         (t (count-ifs-lst (cdr term)))))
 (defun count-ifs-lst (lst)
   (declare (xargs :guard (pseudo-term-listp lst)))
   (if (endp lst)
       0
     (+ (count-ifs (car lst)) (count-ifs-lst (cdr lst))))))

;;; Formulas and clauses

(defun conjoin2 (t1 t2)
  (declare (xargs :guard t))
  (cond ((equal t1 *nil*) *nil*)
        ((equal t2 *nil*) *nil*)
        ((equal t1 *t*) t2)
        ((equal t2 *t*) t1)
        (t (list 'if t1 t2 *nil*))))

(defun conjoin (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) *t*)
        ((endp (cdr l)) (car l))
        (t (conjoin2 (car l) (conjoin (cdr l))))))

(defun disjoin2 (t1 t2)
  (declare (xargs :guard t))
  (cond ((equal t1 *t*) *t*)
        ((equal t2 *t*) *t*)
        ((equal t1 *nil*) t2)
        ((equal t2 *nil*) t1)
        (t (list 'if t1 *t* t2))))

(defun disjoin (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) *nil*)
        ((endp (cdr lst)) (car lst))
        (t (disjoin2 (car lst) (disjoin (cdr lst))))))

(defun disjoin-lst (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (if (endp clause-list)
      nil
    (cons (disjoin (car clause-list)) (disjoin-lst (cdr clause-list)))))

(defun conjoin-clauses (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (conjoin (disjoin-lst clause-list)))

; The clauses in a clause processor's result (ERROR CLAUSES ...). An error gives the false clause.
(defun clauses-result (tuple)
  (declare (xargs :guard (true-listp tuple)))
  (if (car tuple) (list nil) (cadr tuple)))

(defun dumb-negate-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (cond ((atom term) (list 'not term))
        ((eq 'quote (car term)) (if (equal term *nil*) *t* *nil*))
        ((eq (car term) 'not) (cadr term))
        ((and (eq (car term) 'equal)
              (or (equal (caddr term) *nil*) (equal (cadr term) *nil*)))
         (if (equal (caddr term) *nil*) (cadr term) (caddr term)))
        (t (list 'not term))))

(local (defthm negation-is-hardly-larger
         (<= (acl2-count (dumb-negate-lit x)) (+ 2 (acl2-count x)))
         :rule-classes :linear))

; The conjuncts of a term.
(defun flatten-ands-in-lit (term)
  (declare (xargs :guard (pseudo-termp term)
                  :hints (("Goal" :in-theory (disable dumb-negate-lit)))))
  (cond ((and (consp term) (eq (car term) 'if)
              (consp (cdr term)) (consp (cddr term)) (consp (cdddr term)) (eq (cddddr term) nil))
         (let ((t1 (cadr term)) (t2 (caddr term)) (t3 (cadddr term)))
           (cond ((equal t2 *nil*)
                  (append (flatten-ands-in-lit (dumb-negate-lit t1)) (flatten-ands-in-lit t3)))
                 ((equal t3 *nil*) (append (flatten-ands-in-lit t1) (flatten-ands-in-lit t2)))
                 (t (list term)))))
        ((equal term *t*) nil)
        (t (list term))))

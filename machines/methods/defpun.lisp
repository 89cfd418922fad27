; (defpun f (x ...) body) admits a tail-recursive equation with no proof of termination, as the
; theorem F-DEF. Where the recursion never ends, the equation is all that is known of F.
(in-package "ACL2")

(include-book "names")

;;; Any tail recursion. One round gives (t . result) or (nil . next-arguments).

(defstub pun-round (x) t)

(defun pun-rounds (x n)
  (declare (xargs :measure (nfix n)))
  (if (or (zp n) (car (pun-round x)))
      (pun-round x)
    (pun-rounds (cdr (pun-round x)) (1- n))))

(defchoose pun-enough n (x) (car (pun-rounds x n)))

(defun pun-value (x)
  (and (car (pun-rounds x (pun-enough x))) (cdr (pun-rounds x (pun-enough x)))))

(local (defun both-counts (x n m)
         (declare (xargs :measure (nfix n)))
         (if (zp n) (list x m) (both-counts (cdr (pun-round x)) (1- n) (1- m)))))

(local (defthm finished-rounds-agree
         (implies (and (car (pun-rounds x n)) (car (pun-rounds x m)))
                  (equal (pun-rounds x n) (pun-rounds x m)))
         :rule-classes nil
         :hints (("Goal" :induct (both-counts x n m)))))

(local (defthm value-of-finished-rounds
         (implies (car (pun-rounds x n)) (equal (pun-value x) (cdr (pun-rounds x n))))
         :rule-classes nil
         :hints (("Goal" :use (pun-enough (:instance finished-rounds-agree (m (pun-enough x))))
                         :in-theory (disable pun-rounds)))))

(local (defthm one-more-round
         (implies (not (car (pun-round x)))
                  (equal (pun-rounds x (+ 1 (nfix n))) (pun-rounds (cdr (pun-round x)) n)))
         :rule-classes nil))

(defthm pun-value-satisfies-its-equation
  (equal (pun-value x)
         (if (car (pun-round x)) (cdr (pun-round x)) (pun-value (cdr (pun-round x)))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance one-more-round (n (pun-enough (cdr (pun-round x)))))
                        (:instance value-of-finished-rounds
                                   (n (+ 1 (nfix (pun-enough (cdr (pun-round x)))))))
                        (:instance value-of-finished-rounds
                                   (x (cdr (pun-round x))) (n (1- (pun-enough x)))))
                  :expand ((pun-rounds x (pun-enough x)))
                  :in-theory (disable nfix (:definition pun-rounds)))))

;;; From a body to its round

(defun pun-calls-p (f form)
  (declare (xargs :mode :program))
  (and (consp form)
       (not (eq (car form) 'quote))
       (or (eq (car form) f) (pun-calls-p f (car form)) (pun-calls-p f (cdr form)))))

(defun pun-outside-tail (f form)
  (declare (xargs :mode :program))
  (if (pun-calls-p f form)
      (er hard 'defpun "~x0 is called outside tail position, in ~x1." f form)
    form))

(mutual-recursion
 (defun pun-round-of (f form)
   (declare (xargs :mode :program))
   (cond ((not (pun-calls-p f form)) `(cons t ,form))
         ((eq (car form) f) `(cons nil (list ,@(pun-outside-tail f (cdr form)))))
         (t (case (car form)
              (if `(if ,(pun-outside-tail f (cadr form))
                       ,(pun-round-of f (caddr form))
                     ,(pun-round-of f (cadddr form))))
              ((and or)
               (let ((rest (cons (car form) (cddr form))) (test (cadr form)))
                 (pun-round-of f (cond ((endp (cddr form)) test)
                                       ((eq (car form) 'and) `(if ,test ,rest nil))
                                       (t `(if ,test ,test ,rest))))))
              (cond `(cond ,@(pun-clauses f (cdr form) '(t))))
              (case `(case ,(pun-outside-tail f (cadr form))
                       ,@(pun-clauses f (cddr form) '(t otherwise))))
              ((let let* mv-let) (pun-last f form))
              (otherwise (pun-outside-tail f form))))))
 (defun pun-last (f forms)
   (declare (xargs :mode :program))
   (append (pun-outside-tail f (butlast forms 1)) (list (pun-round-of f (car (last forms))))))
 (defun pun-clauses (f clauses defaults)
   (declare (xargs :mode :program))
   (if (endp clauses)
       '((t '(t)))
     (let ((clause (if (cdar clauses) (car clauses) (list (caar clauses) (caar clauses)))))
       (cons (pun-last f clause)
             (and (not (member-eq (car clause) defaults))
                  (pun-clauses f (cdr clauses) defaults)))))))

(defun pun-unpack (formals list)
  (declare (xargs :mode :program))
  (and (consp formals) (cons `(car ,list) (pun-unpack (cdr formals) `(cdr ,list)))))

(defmacro defpun (f formals body &key (rule-classes ':definition))
  (let* ((round (method-name f "ROUND"))
         (rounds (method-name f "ROUNDS"))
         (enough (method-name f "ENOUGH"))
         (value (method-name f "VALUE"))
         (equation (method-name f "VALUE-EQUATION")))
    `(encapsulate ((,f ,formals t))
       (local (in-theory (union-theories '(car-cons cdr-cons) (theory 'minimal-theory))))
       (local (defun ,round (x)
                (declare (xargs :normalize nil) (ignorable x))
                (let ,(pairlis$ formals (pairlis$ (pun-unpack formals 'x) nil))
                  (declare (ignorable ,@formals))
                  ,(pun-round-of f body))))
       (local (in-theory (disable ,round (,round) (:type-prescription ,round))))
       (local (defun ,rounds (x n)
                (declare (xargs :measure (nfix n)
                                :hints (("Goal" :in-theory (theory 'ground-zero)))))
                (if (or (zp n) (car (,round x))) (,round x) (,rounds (cdr (,round x)) (1- n)))))
       (local (defchoose ,enough n (x) (car (,rounds x n))))
       (local (defun ,value (x)
                (and (car (,rounds x (,enough x))) (cdr (,rounds x (,enough x))))))
       (local (defthm ,equation
                (equal (,value x) (if (car (,round x)) (cdr (,round x)) (,value (cdr (,round x)))))
                :rule-classes nil
                :hints (("Goal" :by (:functional-instance pun-value-satisfies-its-equation
                                                          (pun-round ,round) (pun-rounds ,rounds)
                                                          (pun-enough ,enough) (pun-value ,value)))
                        (and stable-under-simplificationp '(:use ,enough)))))
       (local (defun ,f ,formals (,value (list ,@formals))))
       (local (in-theory (e/d (,round) (,value (,value) (,f)))))
       (defthm ,(method-name f "DEF")
         (equal (,f ,@formals) ,body)
         :rule-classes ,rule-classes
         :hints (("Goal" :use (:instance ,equation (x (list ,@formals)))))))))

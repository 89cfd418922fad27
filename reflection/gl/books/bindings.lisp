; The notation for bindings. None of it is part of a proof.
(in-package "GL")

(program)

(defun numlist (start step count)
  (if (zp count) nil (cons start (numlist (+ start step) step (- count 1)))))

(defun g-boolean (index) (cons :g-boolean index))
(defun g-integer (indices) (cons :g-integer indices))
(defun g-number (parts) (g-integer (car parts)))
(defun g-concrete (value) (cons :g-concrete value))
(defun g-int (start step count) (g-integer (numlist start step count)))

; A slot stands for one index. It is (variable . position), (variable . :bool), or NIL for a gap.

(defun slots-of (variable positions)
  (and positions (cons (cons variable (car positions)) (slots-of variable (cdr positions)))))

(defun interleave (lists)
  (cond ((endp lists) nil)
        ((endp (car lists)) (interleave (cdr lists)))
        (t (cons (caar lists) (interleave (append (cdr lists) (list (cdar lists))))))))

(defun concatenation (lists) (and lists (append (car lists) (concatenation (cdr lists)))))

; A list of slots for each specification.
(defun slots (specs)
  (and specs
       (cons (let ((spec (car specs)))
               (case-match spec
                 ((:bool variable) (list (cons variable :bool)))
                 ((:int variable width) (slots-of variable (numlist 0 1 width)))
                 ((:nat variable width) (slots-of variable (numlist 0 1 (+ width 1))))
                 ((:skip count) (make-list count))
                 ((:mix . parts) (interleave (slots parts)))
                 ((:seq . parts) (concatenation (slots parts)))
                 ((:rev . parts) (reverse (concatenation (slots parts))))
                 (& (er hard? 'auto-bindings
                        "~x0 is not a :BOOL, :INT, :NAT, :SKIP, :MIX, :SEQ or :REV." spec))))
             (slots (cdr specs)))))

(defun indices-of (variable position numbered)
  (let ((found (assoc-equal (cons variable position) numbered)))
    (and found (cons (cdr found) (indices-of variable (+ position 1) numbered)))))

(defun bindings-of (rest numbered)
  (cond ((endp rest) nil)
        ((equal (cdaar rest) :bool)
         (cons (list (caaar rest) (g-boolean (cdar rest))) (bindings-of (cdr rest) numbered)))
        ((equal (cdaar rest) 0)
         (cons (list (caaar rest) (g-integer (indices-of (caaar rest) 0 numbered)))
               (bindings-of (cdr rest) numbered)))
        (t (bindings-of (cdr rest) numbered))))

(defun auto-bindings-fn (specs)
  (let* ((all (concatenation (slots specs)))
         (numbered (pairlis$ all (numlist 0 1 (len all)))))
    (bindings-of numbered numbered)))

(defmacro auto-bindings (&rest specs) `(auto-bindings-fn ',specs))

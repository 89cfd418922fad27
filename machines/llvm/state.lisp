; The state of a translated program between two blocks, and the ways in which a block ends.
(in-package "ACL2")

(include-book "memory")

; LABEL is (function block), (:returned) or (:fault message). LIVE lists the values that the block
; takes. TOP is the first free address of the stack, which grows upwards. Each of the FRAMES is the
; (label live top) to which a call returns.
(defun ll-state (label live memory top frames) (list label live memory top frames))
(defun ll-label (s) (car s))
(defun ll-live (s) (cadr s))
(defun ll-memory (s) (caddr s))
(defun ll-top (s) (cadddr s))
(defun ll-frames (s) (car (cddddr s)))

(defun ll-value (index live) (nth index live))
(defun ll-returned (s) (equal (ll-label s) '(:returned)))
(defun ll-stopped (s) (or (eq (car (ll-label s)) :returned) (eq (car (ll-label s)) :fault)))
(defun ll-result (s) (ll-value 0 (ll-live s)))

(defun ll-set-memory (memory s)
  (ll-state (ll-label s) (ll-live s) memory (ll-top s) (ll-frames s)))

(defun ll-set-top (top s)
  (ll-state (ll-label s) (ll-live s) (ll-memory s) top (ll-frames s)))

(defun ll-aligned-top (alignment s) (+ (ll-top s) (mod (- (ll-top s)) alignment)))

(defun ll-goto (label live s) (ll-state label live (ll-memory s) (ll-top s) (ll-frames s)))
(defun ll-fault (message s) (ll-goto (list :fault message) nil s))

(defun ll-call (callee arguments label live s)
  (ll-state callee arguments (ll-memory s) (ll-top s)
            (cons (list label live (ll-top s)) (ll-frames s))))

(defun ll-return (value s)
  (if (consp (ll-frames s))
      (let ((frame (car (ll-frames s))))
        (ll-state (car frame) (cons value (cadr frame)) (ll-memory s) (caddr frame)
                  (cdr (ll-frames s))))
    (ll-goto '(:returned) (list value) s)))

(defun ll-live-bindings (names index s)
  (declare (xargs :mode :program))
  (and (consp names)
       (cons `(,(car names) (ll-value ,index (ll-live ,s)))
             (ll-live-bindings (cdr names) (1+ index) s))))

; Names the live values of S, in the order of the formals of its block's function.
(defmacro ll-with-live (names s body)
  `(let ,(ll-live-bindings names 0 s) (declare (ignorable ,@names)) ,body))

(defthm parts-of-an-ll-state
  (let ((s (ll-state label live memory top frames)))
    (and (equal (ll-label s) label)
         (equal (ll-live s) live)
         (equal (ll-memory s) memory)
         (equal (ll-top s) top)
         (equal (ll-frames s) frames))))

(defthm ll-value-of-cons
  (implies (syntaxp (quotep index))
           (equal (ll-value index (cons value live))
                  (if (zp index) value (ll-value (1- index) live)))))

(in-theory (disable ll-state ll-label ll-live ll-memory ll-top ll-frames ll-value
                    ll-wrap ll-load ll-store))

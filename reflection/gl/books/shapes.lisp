; Symbolic inputs. A shape is (:bool), (:int . width), (:cons shape . shape) or (:const . x).
; Each bit of an input has a place: the steps to it, innermost first. ORDER lists the places in the
; order of their variables, so two bits cannot share a variable. A case fixes the first variables to
; the Booleans of PREFIX.
(in-package "GL")

(include-book "operations")
(local (include-book "../../../books/bitvectors/top"))
(local (in-theory (disable signed-byte-p bits::half-when-odd bits::half-when-even)))

(defun fits (shape x)
  (case (and (consp shape) (car shape))
    (:bool (booleanp x))
    (:int (signed-byte-p (cdr shape) x))
    (:cons (and (consp x) (fits (cadr shape) (car x)) (fits (cddr shape) (cdr x))))
    (otherwise (equal x (cdr shape)))))

(defun locate (place x)
  (cond ((atom place) x)
        ((equal (car place) :car) (car (locate (cdr place) x)))
        ((equal (car place) :cdr) (cdr (locate (cdr place) x)))
        (t (logbitp (car place) (locate (cdr place) x)))))

(defun agrees (order prefix x)
  (or (atom prefix)
      (and (iff (car prefix) (locate (car order) x)) (agrees (cdr order) (cdr prefix) x))))

(defun environment (order prefix x)
  (cond ((atom order) nil)
        ((consp prefix) (environment (cdr order) (cdr prefix) x))
        (t (cons (locate (car order) x) (environment (cdr order) nil x)))))

(defun variable-at (place order prefix)
  (cond ((atom order) nil)
        ((equal place (car order)) (if (consp prefix) (and (car prefix) t) *first-variable*))
        ((consp prefix) (variable-at place (cdr order) (cdr prefix)))
        (t (bskip (variable-at place (cdr order) nil)))))

(local (defthm bev-of-variable-at
         (implies (and (member-equal place order) (agrees order prefix x))
                  (equal (bev (variable-at place order prefix) (environment order prefix x))
                         (if (locate place x) t nil)))
         :hints (("Goal" :induct (variable-at place order prefix) :in-theory (disable locate)))))

(defthm some-case-agrees
  (implies (and (agrees order prefix x) (not (agrees order (append prefix '(t)) x)))
           (agrees order (append prefix '(nil)) x))
  :hints (("Goal" :induct (agrees order prefix x) :in-theory (disable locate))))

(in-theory (disable agrees environment variable-at))

(defmacro input-bit (place) `(bnarrow (variable-at ,place order prefix) care))

(defun input-bits (width i place order prefix care)
  (declare (xargs :measure (nfix width)))
  (if (zp (- (nfix width) 1))
      (only (input-bit (cons i place)))
    (attach (input-bit (cons i place)) (input-bits (- width 1) (+ i 1) place order prefix care))))

(defun bits-listed (width i place order)
  (declare (xargs :measure (nfix width)))
  (and (member-equal (cons i place) order)
       (or (zp (- (nfix width) 1)) (bits-listed (- width 1) (+ i 1) place order))))

(local (defthm signed-byte-p-has-width
         (implies (signed-byte-p width x) (and (posp width) (integerp x)))
         :rule-classes :forward-chaining
         :hints (("Goal" :in-theory (enable signed-byte-p)))))

(local (defthm int-of-input-bits
         (implies (and (bits-listed width i place order)
                       (signed-byte-p width (ash (locate place x) (- i)))
                       (natp i)
                       (agrees order prefix x)
                       (bev care (environment order prefix x)))
                  (equal (int (input-bits width i place order prefix care)
                              (environment order prefix x))
                         (ash (locate place x) (- i))))
         :hints (("Goal" :induct (bits-listed width i place order)
                         :in-theory (enable bits::logbitp-is-lowp bits::equal-join
                                            bits::signed-byte-p-of-one-bit))
                 (and stable-under-simplificationp
                      '(:use (:instance bits::signed-byte-p-of-half
                                        (bits::n width) (bits::x (ash (locate place x) (- i))))
                        :cases ((equal width 1)))))))

(in-theory (disable input-bits bits-listed))

; The inputs, narrowed to those for which CARE holds.
(defun input (shape place order prefix care)
  (case (and (consp shape) (car shape))
    (:bool (of-bool (input-bit place)))
    (:int (of-int (input-bits (cdr shape) 0 place order prefix care)))
    (:cons (of-cons (input (cadr shape) (cons :car place) order prefix care)
                    (input (cddr shape) (cons :cdr place) order prefix care)))
    (otherwise (const (cdr shape)))))

(defun listed (shape place order)
  (case (and (consp shape) (car shape))
    (:bool (member-equal place order))
    (:int (bits-listed (cdr shape) 0 place order))
    (:cons (and (listed (cadr shape) (cons :car place) order)
                (listed (cddr shape) (cons :cdr place) order)))
    (otherwise t)))

(defthm val-of-input
  (implies (and (fits shape (locate place x))
                (listed shape place order)
                (agrees order prefix x)
                (bev care (environment order prefix x)))
           (equal (val (input shape place order prefix care) (environment order prefix x))
                  (locate place x)))
  :hints (("Goal" :induct (listed shape place order))))

(in-theory (disable fits input listed))

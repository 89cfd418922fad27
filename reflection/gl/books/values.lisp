; Symbolic values. One is a constant, or says under which conditions it is a cons, an integer or T,
; and what it is in each case. As each kind has one place, merging two values never nests choices.
(in-package "GL")

(include-book "atoms")
(include-book "arithmetic")

(defun const (x) (cons nil x))
(defun const-p (v) (atom (car v)))
(defun const-value (v) (cdr v))

(defun mixed (cons? car cdr int? bits true? atoms)
  (list* (list* cons? int? true?) car cdr bits atoms))

(defun val (v env)
  (cond ((const-p v) (cdr v))
        ((bev (caar v) env) (cons (val (cadr v) env) (val (caddr v) env)))
        ((bev (cadar v) env) (int (cadddr v) env))
        ((bev (cddar v) env) t)
        (t (other (leaf (cddddr v) env)))))

;;; Views. The conditions are exact, and each part is right where its condition holds.

(defun cons? (v) (if (const-p v) (consp (cdr v)) (caar v)))
(defun int? (v) (if (const-p v) (integerp (cdr v)) (bite (caar v) nil (cadar v))))

(defun true? (v)
  (if (const-p v) (equal (cdr v) t) (bite (caar v) nil (bite (cadar v) nil (cddar v)))))

(defun car-part (v) (if (const-p v) (const (cadr v)) (cadr v)))
(defun cdr-part (v) (if (const-p v) (const (cddr v)) (caddr v)))
(defun int-part (v) (if (const-p v) (int-of (cdr v)) (cadddr v)))
(defun atom-part (v) (if (const-p v) (other (cdr v)) (cddddr v)))

(defthm val-of-const (equal (val (const x) env) x))
(defthm val-of-nil (equal (val nil env) nil))
(defthmd const-value-is-val (implies (const-p v) (equal (val v env) (const-value v))))

(defthm val-of-mixed
  (equal (val (mixed cons? car cdr int? bits true? atoms) env)
         (cond ((bev cons? env) (cons (val car env) (val cdr env)))
               ((bev int? env) (int bits env))
               ((bev true? env) t)
               (t (other (leaf atoms env))))))

(defthm bev-of-cons? (equal (bev (cons? v) env) (consp (val v env)))
  :hints (("Goal" :expand ((val v env)))))

(defthm bev-of-int? (equal (bev (int? v) env) (integerp (val v env)))
  :hints (("Goal" :expand ((val v env)))))

(defthm bev-of-true? (equal (bev (true? v) env) (equal (val v env) t))
  :hints (("Goal" :expand ((val v env)))))

(defthm val-of-cons-parts
  (implies (consp (val v env))
           (and (equal (val (car-part v) env) (car (val v env)))
                (equal (val (cdr-part v) env) (cdr (val v env)))))
  :hints (("Goal" :expand ((val v env)))))

(defthm int-of-int-part
  (implies (integerp (val v env)) (equal (int (int-part v) env) (val v env)))
  :hints (("Goal" :expand ((val v env)))))

(defthm leaf-of-atom-part
  (implies (and (not (consp (val v env))) (not (integerp (val v env))) (not (equal (val v env) t)))
           (equal (other (leaf (atom-part v) env)) (val v env)))
  :hints (("Goal" :expand ((val v env)))))

(defthm cons-parts-are-smaller
  (implies (cons? v)
           (and (< (acl2-count (car-part v)) (acl2-count v))
                (< (acl2-count (cdr-part v)) (acl2-count v)))))

(in-theory (disable const (const) const-p const-value mixed val other
                    cons? int? true? car-part cdr-part int-part atom-part))

(defthm never-a-cons
  (implies (not (cons? v)) (not (consp (val v env))))
  :hints (("Goal" :use bev-of-cons? :in-theory (disable bev-of-cons?))))

(defthm never-an-integer
  (implies (not (int? v)) (not (integerp (val v env))))
  :hints (("Goal" :use bev-of-int? :in-theory (disable bev-of-int?))))

;;; Constructors. Each gives a constant where it can, since some functions run only on those.

(defun of-bool (b) (if (consp b) (mixed nil nil nil nil nil b nil) (const (if b t nil))))

(defun fixed-p (bits) (or (atom bits) (and (atom (car bits)) (fixed-p (cdr bits)))))
(defun of-int (bits) (if (fixed-p bits) (const (int bits nil)) (mixed nil nil nil t bits nil nil)))

(defun of-cons (a d)
  (if (and (const-p a) (const-p d))
      (const (cons (const-value a) (const-value d)))
    (mixed t a d nil nil nil nil)))

(defun of-parts (cons? car cdr int? bits true? atoms)
  (cond ((equal cons? t) (of-cons car cdr))
        ((and (not cons?) (equal int? t)) (of-int bits))
        ((or cons? int? (consp true?) (consp atoms)) (mixed cons? car cdr int? bits true? atoms))
        (t (const (if true? t (other atoms))))))

(local (defthm int-when-fixed
         (implies (and (syntaxp (not (quotep env))) (fixed-p bits))
                  (equal (int bits env) (int bits nil)))
         :hints (("Goal" :induct (fixed-p bits) :in-theory (enable int sign-value)))))

(defthm val-of-of-bool (equal (val (of-bool b) env) (bev b env)))
(defthm val-of-of-int (equal (val (of-int bits) env) (int bits env)))

(defthm val-of-of-cons
  (equal (val (of-cons a d) env) (cons (val a env) (val d env)))
  :hints (("Goal" :in-theory (enable const-value-is-val))))

(in-theory (disable of-bool of-int of-cons fixed-p (of-bool) (of-int)))

(defthm val-of-of-parts
  (equal (val (of-parts cons? car cdr int? bits true? atoms) env)
         (val (mixed cons? car cdr int? bits true? atoms) env)))

(in-theory (disable of-parts))

; What can be asked of any symbolic value: choice, equality, truth, kind and parts.
(in-package "GL")

(include-book "values")

(defun choose-bits (test a b)
  (cond ((not (int? a)) (and (int? b) (int-part b)))
        ((not (int? b)) (int-part a))
        (t (int-ite test (int-part a) (int-part b)))))

(local (defthm int-of-choose-bits
         (implies (integerp (if (bev test env) (val a env) (val b env)))
                  (equal (int (choose-bits test a b) env)
                         (if (bev test env) (val a env) (val b env))))))

(defun one-const-p (a b) (and (const-p a) (const-p b) (equal (const-value a) (const-value b))))

(local (defthm val-when-one-const
         (implies (one-const-p a b) (equal (val b env) (val a env)))
         :hints (("Goal" :in-theory (enable const-value-is-val)))))

(in-theory (disable choose-bits one-const-p))

(defun choose (test a b)
  (declare (xargs :measure (acl2-count a) :ruler-extenders :all))
  (cond ((atom test) (if test a b))
        ((one-const-p a b) a)
        (t (let ((one (if (cons? a) a b)))
             (of-parts (bite test (cons? a) (cons? b))
                       (if (and (cons? a) (cons? b))
                           (choose test (car-part a) (car-part b))
                         (car-part one))
                       (if (and (cons? a) (cons? b))
                           (choose test (cdr-part a) (cdr-part b))
                         (cdr-part one))
                       (bite test (int? a) (int? b))
                       (choose-bits test a b)
                       (bite test (true? a) (true? b))
                       (pick test (atom-part a) (atom-part b)))))))

(defthm val-of-choose
  (equal (val (choose test a b) env) (if (bev test env) (val a env) (val b env)))
  :hints (("Goal" :induct (choose test a b))))

(defun same-integers (a b)
  (let ((both (band (int? a) (int? b))))
    (and (int? a) (int? b) (band both (int-equal (int-part a) (int-part b))))))

(local (defthm bev-of-same-integers
         (equal (bev (same-integers a b) env)
                (and (integerp (val a env)) (equal (val a env) (val b env))))
         :hints (("Goal" :use (:instance never-an-integer (v b))))))

(defun other? (v) (bnot (bor (cons? v) (bor (int? v) (true? v)))))

(defun same-atoms (a b)
  (bor (same-integers a b)
       (bite (true? a)
             (true? b)
             (band (band (other? a) (other? b)) (same-leaves (atom-part a) (atom-part b))))))

(local (defthm bev-of-same-atoms
         (equal (bev (same-atoms a b) env)
                (and (not (consp (val a env))) (equal (val a env) (val b env))))
         :hints (("Goal" :in-theory (disable same-integers)))))

(in-theory (disable choose same-integers same-atoms))

(defun same (a b)
  (declare (xargs :measure (acl2-count a)))
  (if (and (cons? a) (cons? b))
      (bite (band (cons? a) (cons? b))
            (band (same (car-part a) (car-part b)) (same (cdr-part a) (cdr-part b)))
            (same-atoms a b))
    (same-atoms a b)))

(local (defthm equal-by-parts
         (implies (and (consp x) (consp y))
                  (equal (equal x y) (and (equal (car x) (car y)) (equal (cdr x) (cdr y)))))
         :rule-classes nil))

(defthm bev-of-same
  (equal (bev (same a b) env) (equal (val a env) (val b env)))
  :hints (("Goal" :induct (same a b))
          (and stable-under-simplificationp
               '(:use ((:instance equal-by-parts (x (val a env)) (y (val b env)))
                       (:instance never-a-cons (v b)))))))

(defun truth (v)
  (if (const-p v)
      (if (const-value v) t nil)
    (bor (bor (cons? v) (bor (int? v) (true? v))) (bnot (same-leaves (atom-part v) nil)))))

(defthm bev-of-truth
  (equal (bev (truth v) env) (if (val v env) t nil))
  :hints (("Goal" :use const-value-is-val)))

(defun kind? (kind v)
  (bite (other? v)
        (leaves-of-kind kind (atom-part v))
        (bite (int? v) (equal kind :rational) (bite (true? v) (equal kind :symbol) (not kind)))))

(defthm bev-of-kind? (equal (bev (kind? kind v) env) (equal (kind-of (val v env)) kind)))

; Such a value is never a fraction or a complex number, so arithmetic sees it as IFIX does.
(defun integral-p (v)
  (not (or (leaves-of-kind :rational (atom-part v)) (leaves-of-kind :complex (atom-part v)))))

(defthm integral-p-excludes-fractions
  (implies (and (integral-p v) (not (integerp (val v env))))
           (not (acl2-numberp (val v env))))
  :hints (("Goal" :use ((:instance bev-of-leaves-of-kind (kind :rational) (x (atom-part v)))
                        (:instance bev-of-leaves-of-kind (kind :complex) (x (atom-part v))))
                  :in-theory (disable bev-of-leaves-of-kind))))

(defun bits-of (v)
  (if (consp (int? v)) (int-ite (int? v) (int-part v) nil) (and (int? v) (int-part v))))

(defthm int-of-bits-of
  (equal (int (bits-of v) env) (ifix (val v env)))
  :hints (("Goal" :use bev-of-int? :in-theory (disable bev-of-int?))))

(defun car-of (v) (choose (cons? v) (car-part v) (const nil)))
(defun cdr-of (v) (choose (cons? v) (cdr-part v) (const nil)))

(defthm val-of-car-of (equal (val (car-of v) env) (car (val v env))))
(defthm val-of-cdr-of (equal (val (cdr-of v) env) (cdr (val v env))))

(in-theory (disable same truth kind? integral-p bits-of car-of cdr-of never-an-integer))

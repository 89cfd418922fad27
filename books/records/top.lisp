; Records: (RGET KEY R) reads a field and (RSET KEY VALUE R) writes one. Every object is a record,
; a field that was never set holds NIL, and records with the same fields are EQUAL, so no law has a
; hypothesis about R.
(in-package "ACL2")

(include-book "fields")

; An object that is not a list of fields counts as a record with that object under the key NIL. So
; does a list of fields that looks like the result of this boxing, which keeps the map one to one.
(defun boxed-record-p (x)
  (declare (xargs :guard t))
  (or (not (fieldsp x))
      (and (consp x) (null (cdr x)) (null (caar x)) (boxed-record-p (cdar x)))))

(defun record-fields (r)
  (declare (xargs :guard t))
  (if (boxed-record-p r) (list (cons nil r)) r))

(defun fields-record (x)
  (declare (xargs :guard (fieldsp x)))
  (if (and (consp x) (boxed-record-p x)) (cdar x) x))

(local (defthm fieldsp-of-record-fields (fieldsp (record-fields r))))

(local (defthm record-of-its-fields (equal (fields-record (record-fields r)) r)))

(local (defthm fields-of-their-record
         (implies (fieldsp x) (equal (record-fields (fields-record x)) x))))

(in-theory (disable record-fields fields-record))

(defun rget (key r)
  (declare (xargs :guard t))
  (field-value key (record-fields r)))

(defun rset (key value r)
  (declare (xargs :guard t))
  (fields-record (put-field key value (record-fields r))))

; A key at which two records differ, if they do.
(defun record-discrepancy (r1 r2)
  (declare (xargs :guard t))
  (fields-discrepancy (record-fields r1) (record-fields r2)))

(defthm rget-of-rset
  (equal (rget a (rset b value r)) (if (equal a b) value (rget a r))))

(defthm rset-of-rget (equal (rset key (rget key r) r) r))

(defthm rset-twice (equal (rset key v (rset key w r)) (rset key v r)))

(defthm rset-commutes
  (implies (not (equal a b)) (equal (rset a v (rset b w r)) (rset b w (rset a v r))))
  :rule-classes ((:rewrite :loop-stopper ((a b rset)))))

(defthm rget-of-nil
  (equal (rget key nil) nil)
  :hints (("Goal" :in-theory (enable field-value))))

(defthm record-extensionality
  (let ((key (record-discrepancy r1 r2)))
    (equal (equal r1 r2) (equal (rget key r1) (rget key r2))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance fields-extensionality
                                   (x (record-fields r1)) (y (record-fields r2)))
                        (:instance record-of-its-fields (r r1))
                        (:instance record-of-its-fields (r r2)))
                  :in-theory (disable record-of-its-fields))))

(in-theory (disable rget rset record-discrepancy))

; (RSET* R :A 1 :B 2) sets several fields; of two for one key, the later wins.
(defmacro rset* (r &rest updates)
  (declare (xargs :guard (evenp (len updates))))
  (if updates `(rset* (rset ,(car updates) ,(cadr updates) ,r) ,@(cddr updates)) r))

; A hint that proves two records equal by comparing them at one arbitrary key.
(defmacro pick-a-key ()
  '(and stable-under-simplificationp
        (let ((conclusion (car (last clause))))
          (case-match conclusion
            (('equal r1 r2) `(:use (:instance record-extensionality (r1 ,r1) (r2 ,r2))))))))

; What a memory is in the logic: a list of (address . byte), in order of address.
; The order makes two writes commute.  No theorem here asks for a well-formed list.

(in-package "ACL2")

(defun byte-fix (v)
  (declare (xargs :guard t))
  (if (unsigned-byte-p 8 v) v 0))

(defun mem$ap (cells)
  (declare (xargs :guard t))
  (if (atom cells)
      (null cells)
    (and (consp (car cells))
         (natp (caar cells))
         (unsigned-byte-p 8 (cdar cells))
         (mem$ap (cdr cells)))))

(defun create-mem$a ()
  (declare (xargs :guard t))
  nil)

(defun read-byte-at$a (address cells)
  (declare (xargs :guard (and (unsigned-byte-p 48 address) (mem$ap cells))))
  (cond ((atom cells) 0)
        ((equal (nfix (caar cells)) (nfix address)) (byte-fix (cdar cells)))
        (t (read-byte-at$a address (cdr cells)))))

(defun write-byte-at$a (address v cells)
  (declare (xargs :guard (and (unsigned-byte-p 48 address) (unsigned-byte-p 8 v) (mem$ap cells))))
  (cond ((or (atom cells) (< (nfix address) (nfix (caar cells))))
         (cons (cons (nfix address) (byte-fix v)) cells))
        ((equal (nfix address) (nfix (caar cells)))
         (cons (cons (nfix address) (byte-fix v)) (cdr cells)))
        (t (cons (car cells) (write-byte-at$a address v (cdr cells))))))

(defthm byte-fix-is-a-byte
  (and (integerp (byte-fix v)) (<= 0 (byte-fix v)) (< (byte-fix v) 256))
  :rule-classes ((:type-prescription :corollary (natp (byte-fix v)))
                 (:linear :corollary (< (byte-fix v) 256))))

(defthm byte-fix-of-a-byte
  (implies (unsigned-byte-p 8 v)
           (equal (byte-fix v) v)))

(in-theory (disable byte-fix))

(local (defthm nfix-of-a-natural
         (implies (natp n) (equal (nfix n) n))))

(local (in-theory (disable nfix)))

(defthm read-byte-at$a-is-a-byte
  (and (natp (read-byte-at$a address cells)) (< (read-byte-at$a address cells) 256))
  :rule-classes ((:type-prescription :corollary (natp (read-byte-at$a address cells)))
                 (:linear :corollary (< (read-byte-at$a address cells) 256))))

(defthm write-byte-at$a-keeps-mem$ap
  (implies (mem$ap cells)
           (mem$ap (write-byte-at$a address v cells))))

(defthm read-after-write$a
  (equal (read-byte-at$a a (write-byte-at$a b v cells))
         (if (equal (nfix a) (nfix b)) (byte-fix v) (read-byte-at$a a cells))))

(defthm second-write-wins$a
  (equal (write-byte-at$a a new (write-byte-at$a a old cells))
         (write-byte-at$a a new cells)))

(defthm writes-commute$a
  (implies (not (equal (nfix a) (nfix b)))
           (equal (write-byte-at$a a u (write-byte-at$a b v cells))
                  (write-byte-at$a b v (write-byte-at$a a u cells))))
  :rule-classes nil)

(in-theory (disable read-byte-at$a write-byte-at$a))

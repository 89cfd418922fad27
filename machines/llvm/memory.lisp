; A memory of bytes, little-endian, in which any natural number is an address. NIL is all zeros.
(in-package "ACL2")

(include-book "integers")

; A memory is a tree (byte even . odd), entered by an address's bits from the lowest.
(defun ll-half (address) (nfix (floor address 2)))

(defun ll-byte (address memory)
  (declare (xargs :measure (acl2-count memory) :hints (("Goal" :in-theory (disable ll-half)))))
  (cond ((atom memory) 0)
        ((zp address) (if (and (natp (car memory)) (< (car memory) 256)) (car memory) 0))
        (t (let ((half (ll-half address)))
             (ll-byte half (if (equal address (+ half half)) (cadr memory) (cddr memory)))))))

(defun ll-put-byte (address byte memory)
  (declare (xargs :measure (nfix address) :hints (("Goal" :in-theory (disable ll-half)))))
  (let ((half (ll-half address)))
    ; Only 0 fails this test. So put, it needs no arithmetic to show termination.
    (cond ((not (< half (nfix address))) (cons byte (cdr memory)))
          ((equal address (+ half half))
           (list* (car memory) (ll-put-byte half byte (cadr memory)) (cddr memory)))
          (t (list* (car memory) (cadr memory) (ll-put-byte half byte (cddr memory)))))))

(in-theory (disable ll-half ll-byte ll-put-byte))

; SIZE counts bytes.
(defun ll-load (size address memory)
  (if (zp size)
      0
    (+ (ll-byte address memory) (* 256 (ll-load (1- size) (1+ address) memory)))))

(defun ll-store (size address value memory)
  (if (zp size)
      memory
    (ll-store (1- size) (1+ address) (floor value 256)
              (ll-put-byte address (mod value 256) memory))))

; The list of COUNT items, each of SIZE bytes, from ADDRESS on.
(defun ll-array (size address count memory)
  (if (zp count)
      nil
    (cons (ll-load size (ll-wrap 64 address) memory)
          (ll-array size (+ address size) (1- count) memory))))

(defun ll-store-array (size address items memory)
  (if (endp items)
      memory
    (ll-store-array size (+ address size) (cdr items)
                    (ll-store size (ll-wrap 64 address) (car items) memory))))

(defun ll-memmove (to from count memory)
  (ll-store-array 1 to (ll-array 1 from count memory) memory))

(defun ll-memset (to byte count memory)
  (if (zp count) memory (ll-memset (1+ to) byte (1- count) (ll-put-byte to byte memory))))

; How a memory runs.  One array holds the pages that have been written, in order of first write,
; and a list holds the address at which each starts.  A byte in no page reads as 0.

(in-package "ACL2")

(defconst *mem-page-size* (expt 2 20))

(defstobj mem$c
  (mem-starts :type (satisfies nat-listp) :initially nil)
  (mem-cells :type (array (unsigned-byte 8) (0)) :initially 0 :resizable t))

; The index of an address in the array, or nil.  The first of the pages lies at BASE.

(defun mem-locate (address starts base)
  (declare (type (unsigned-byte 48) address)
           (xargs :guard (and (nat-listp starts) (natp base))))
  (cond ((endp starts) nil)
        ((and (<= (car starts) address) (< address (+ (car starts) *mem-page-size*)))
         (+ base (- address (car starts))))
        (t (mem-locate address (cdr starts) (+ base *mem-page-size*)))))

(defthm mem-locate-type
  (implies (and (natp address) (nat-listp starts) (natp base))
           (or (natp (mem-locate address starts base))
               (equal (mem-locate address starts base) nil)))
  :rule-classes :type-prescription)

(defun mem-page-start (address)
  (declare (type (unsigned-byte 48) address))
  (* *mem-page-size* (nonnegative-integer-quotient address *mem-page-size*)))

(local (defthm page-holds-its-address
         (implies (natp address)
                  (and (<= (mem-page-start address) address)
                       (< address (+ *mem-page-size* (mem-page-start address)))))
         :rule-classes :linear))

(in-theory (disable mem-page-start))

(local (defthm nat-listp-of-append
         (implies (and (nat-listp xs) (nat-listp ys))
                  (nat-listp (append xs ys)))))

(defun read-byte-at$c (address mem$c)
  (declare (type (unsigned-byte 48) address)
           (xargs :stobjs mem$c))
  (let ((index (mem-locate address (mem-starts mem$c) 0)))
    (if (and index (< index (mem-cells-length mem$c)))
        (mem-cellsi index mem$c)
      0)))

(defun mem-add-page (address mem$c)
  (declare (type (unsigned-byte 48) address)
           (xargs :stobjs mem$c))
  (let ((mem$c (update-mem-starts (append (mem-starts mem$c) (list (mem-page-start address)))
                                  mem$c)))
    (resize-mem-cells (+ (mem-cells-length mem$c) *mem-page-size*) mem$c)))

(defun mem-store (address v mem$c)
  (declare (type (unsigned-byte 48) address)
           (type (unsigned-byte 8) v)
           (xargs :stobjs mem$c))
  (let ((index (mem-locate address (mem-starts mem$c) 0)))
    (if (and index (< index (mem-cells-length mem$c)))
        (update-mem-cellsi index v mem$c)
      mem$c)))

(defun write-byte-at$c (address v mem$c)
  (declare (type (unsigned-byte 48) address)
           (type (unsigned-byte 8) v)
           (xargs :stobjs mem$c))
  (if (mem-locate address (mem-starts mem$c) 0)
      (mem-store address v mem$c)
    (let ((mem$c (mem-add-page address mem$c)))
      (mem-store address v mem$c))))

; The invariant: the array is as long as the pages together.

(defun-nx mem-fitp (mem$c)
  (and (nat-listp (mem-starts mem$c))
       (equal (mem-cells-length mem$c) (* *mem-page-size* (len (mem-starts mem$c))))))

; Facts about lists and about MEM-LOCATE.

(local (defthm len-of-append
         (equal (len (append xs ys)) (+ (len xs) (len ys)))))

(local (defthm len-of-resize-list
         (equal (len (resize-list xs n pad)) (nfix n))))

(local (defun down-together (i n xs)
         (if (or (zp i) (zp n))
             xs
           (down-together (- i 1) (- n 1) (if (consp xs) (cdr xs) xs)))))

(local (defthm nth-of-resize-list
         (implies (and (natp i) (natp n) (< i n))
                  (equal (nth i (resize-list xs n pad))
                         (if (< i (len xs)) (nth i xs) pad)))
         :hints (("Goal" :induct (down-together i n xs)
                  :expand ((resize-list xs n pad))))))

(local (defthm located-within-the-pages
         (implies (mem-locate address starts base)
                  (and (<= base (mem-locate address starts base))
                       (< (mem-locate address starts base)
                          (+ base (* *mem-page-size* (len starts))))))
         :rule-classes :linear))

(local (defthm mem-locate-is-one-to-one
         (implies (and (mem-locate a starts base) (natp a) (natp b))
                  (equal (equal (mem-locate a starts base) (mem-locate b starts base))
                         (equal a b)))))

(local (defthm mem-locate-in-appended
         (implies (acl2-numberp base)
                  (equal (mem-locate address (append starts more) base)
                         (or (mem-locate address starts base)
                             (mem-locate address more
                                         (+ base (* *mem-page-size* (len starts)))))))))

(local (in-theory (disable nth update-nth resize-list)))

; Adding a page changes no byte, and storing changes one.

(local (defthm adding-a-page
         (implies (and (mem-fitp mem$c) (natp b))
                  (and (mem-fitp (mem-add-page b mem$c))
                       (mem-locate b (nth 0 (mem-add-page b mem$c)) 0)))))

(local (defthm read-after-adding-a-page
         (implies (and (mem-fitp mem$c) (natp a) (natp b))
                  (equal (read-byte-at$c a (mem-add-page b mem$c))
                         (read-byte-at$c a mem$c)))))

(local (defthm storing-keeps-mem-fitp
         (implies (and (mem-fitp mem$c) (natp b))
                  (mem-fitp (mem-store b v mem$c)))))

(local (defthm read-after-storing
         (implies (and (mem-fitp mem$c) (natp a) (natp b) (mem-locate b (nth 0 mem$c) 0))
                  (equal (read-byte-at$c a (mem-store b v mem$c))
                         (if (equal a b) v (read-byte-at$c a mem$c))))))

(defthm fresh-mem$c-reads-zero
  (equal (read-byte-at$c a '(nil nil)) 0))

(in-theory (disable mem-fitp mem-add-page mem-store read-byte-at$c))

(defthm write-byte-at$c-keeps-mem-fitp
  (implies (and (mem-fitp mem$c) (natp b))
           (mem-fitp (write-byte-at$c b v mem$c))))

(defthm read-after-write$c
  (implies (and (mem-fitp mem$c) (natp a) (natp b))
           (equal (read-byte-at$c a (write-byte-at$c b v mem$c))
                  (if (equal a b) v (read-byte-at$c a mem$c)))))

(in-theory (disable write-byte-at$c))

; occurrences.c counts the items that equal a given one, for any length and address, and writes
; nothing. Equality does not depend on sign, so items are read as unsigned.
(in-package "ACL2")

(include-book "occurrences")
(include-book "../rules")
(include-book "../../methods/top")

(defun how-many (wanted items)
  (cond ((endp items) 0)
        ((equal (car items) wanted) (+ 1 (how-many wanted (cdr items))))
        (t (how-many wanted (cdr items)))))

(defthm how-many-of-append
  (equal (how-many wanted (append x y)) (+ (how-many wanted x) (how-many wanted y))))

(defthm how-many-is-at-most-the-count
  (implies (natp count) (<= (how-many wanted (ll-array size address count memory)) count))
  :rule-classes :linear)

(defspec occurrences
  :params (items count wanted memory top)
  :step occurrences.ll-step
  :run occurrences.ll-run
  :pre (and (unsigned-byte-p 64 items) (unsigned-byte-p 64 count) (unsigned-byte-p 64 wanted)
            (equal s (@occurrences-start items count wanted memory top)))
  :exit (ll-stopped s)
  :post (and (ll-returned s)
             (equal (ll-result s) (how-many wanted (ll-array 8 items count memory)))
             (equal (ll-memory s) memory)))

(prove-by-cutpoints occurrences
  :cutpoint (equal (ll-label s) '(@occurrences %7))
  :assertion (ll-with-live (at seen base end sought) s
               (and (natp items) (unsigned-byte-p 64 count)
                    (equal base items) (equal end count) (equal sought wanted)
                    (natp at) (< at count)
                    (equal seen (how-many wanted (ll-array 8 items at memory)))
                    (equal (ll-memory s) memory)
                    (not (ll-frames s))))
  :rank (ll-with-live (at) s (nfix (- count at))))

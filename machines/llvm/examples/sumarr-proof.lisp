; sumarr.c adds up its array, modulo 2^64, for any length and address, and writes nothing.
(in-package "ACL2")

(include-book "sumarr")
(include-book "../rules")
(include-book "../../methods/top")

(defun sum-list (items)
  (if (endp items) 0 (+ (ifix (car items)) (sum-list (cdr items)))))

(defthm sum-list-of-append
  (equal (sum-list (append x y)) (+ (sum-list x) (sum-list y))))

(defspec sumarr
  :params (words count start memory top)
  :step sumarr.ll-step
  :run sumarr.ll-run
  :pre (and (unsigned-byte-p 64 words) (unsigned-byte-p 32 count) (unsigned-byte-p 64 start)
            (equal s (@sumarr-start words count start memory top)))
  :exit (ll-stopped s)
  :post (and (ll-returned s)
             (equal (ll-result s)
                    (ll-wrap 64 (+ start (sum-list (ll-array 8 words count memory)))))
             (equal (ll-memory s) memory)))

(prove-by-cutpoints sumarr
  :cutpoint (equal (ll-label s) '(@sumarr %9))
  :assertion (ll-with-live (at total base end) s
               (and (natp words) (natp start) (unsigned-byte-p 32 count)
                    (equal base words) (equal end count)
                    (natp at) (< at count)
                    (equal total (ll-wrap 64 (+ start (sum-list (ll-array 8 words at memory)))))
                    (equal (ll-memory s) memory)
                    (not (ll-frames s))))
  :rank (ll-with-live (at) s (nfix (- count at))))

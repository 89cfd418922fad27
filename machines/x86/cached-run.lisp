; RUN with a cache of decoded instructions, and the proof that the cache changes nothing. An entry
; is used only while memory still holds its bytes, so programs may overwrite their code.
(in-package "X86")

(include-book "model")

(defconst *slots* 65536)

; An entry is NIL, or an instruction's bytes paired with their decoding.
(defstobj cache (entries :type (array t (65536)) :initially nil))

(defop slot-of (address)
  (let ((slot (logand address #xffff))) (if (and (<= 0 slot) (< slot *slots*)) slot 0)))

(defthm slot-is-in-range
  (< (slot-of address) *slots*)
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable slot-of))))

(defop fresh-entry (x86)
  (let ((bytes (code-at (rip x86) (instruction-length (fetch x86)) x86)))
    (and (<= (len bytes) *longest-instruction*) (cons bytes (decode bytes)))))

; Also gives the number of the N steps that were left when the machine stopped.
(defund cached-run (n cache x86)
  (declare (xargs :stobjs (cache x86) :guard (integerp n)))
  (if (and (posp n) (not (status x86)))
      (let* ((slot (slot-of (rip x86)))
             (entry (entriesi slot cache)))
        (if (and (tail entry) (holdsp (head entry) (rip x86) x86))
            (in-turn (execute (tail entry) x86) (cached-run (- n 1) cache x86))
          (let ((cache (update-entriesi slot (fresh-entry x86) cache)))
            (in-turn (x86-step x86) (cached-run (- n 1) cache x86)))))
    (mv n cache x86)))

(defund sound-entry-p (entry)
  (or (not (tail entry))
      (and (<= (len (head entry)) *longest-instruction*)
           (equal (tail entry) (decode (head entry))))))

(defun sound-entries-p (entries)
  (or (atom entries) (and (sound-entry-p (car entries)) (sound-entries-p (cdr entries)))))

(defun-nx sound-cache-p (cache) (sound-entries-p (nth *entriesi* cache)))

(local (defthm entry-is-sound
         (implies (sound-entries-p entries) (sound-entry-p (nth slot entries)))))

(local (defthm update-keeps-entries-sound
         (implies (and (sound-entries-p entries) (sound-entry-p entry))
                  (sound-entries-p (update-nth slot entry entries)))))

(local (defthm fresh-entry-is-sound
         (sound-entry-p (fresh-entry x86))
         :hints (("Goal" :in-theory (enable sound-entry-p fresh-entry head tail)))))

(local (defthm hit-is-a-step
         (implies (and (sound-entry-p entry) (tail entry) (holdsp (head entry) (rip x86) x86))
                  (equal (execute (tail entry) x86) (x86-step x86)))
         :hints (("Goal" :in-theory (enable sound-entry-p x86-step)
                         :use (:instance fetch-of-held-bytes (bytes (head entry)))))))

(defthm cached-run-is-run
  (implies (sound-cache-p cache)
           (and (equal (mv-nth 2 (cached-run n cache x86)) (run n x86))
                (sound-cache-p (mv-nth 1 (cached-run n cache x86)))))
  :hints (("Goal" :induct (cached-run n cache x86)
                  :in-theory (e/d (cached-run run) (nth update-nth)))))

(local (defthm empty-entries-are-sound
         (implies (sound-entries-p more) (sound-entries-p (make-list-ac n nil more)))))

(defthm new-cache-is-sound
  (sound-cache-p (create-cache))
  :hints (("Goal" :in-theory (disable make-list-ac (make-list-ac) (create-cache)))))

; The bytes that gcc 12 -O2 emits for the counting loop of a word count, and each path through them:
;   struct tally { u64 lines, words, bytes, in_word; };
;   void tally_bytes(struct tally *tally, const u8 *bytes, u64 size) {
;     for (u64 i = 0; i < size; i++) {
;       u8 c = bytes[i];
;       u64 letter = c != ' ' && (c < 9 || c > 13);
;       if (letter && !tally->in_word) tally->words++;
;       if (c == '\n') tally->lines++;
;       tally->in_word = letter;
;     }
;     tally->bytes += size;
;   }
(in-package "X86")

(include-book "symbolic")
(include-book "word-count-arithmetic")

(defconst *tally-bytes*
  '(#x48 #x85 #xd2            ;  0  test  rdx, rdx
    #x74 #x57                 ;  3  je    92
    #x4c #x8d #x0c #x16       ;  5  lea   r9, [rsi + rdx]
    #xeb #x1e                 ;  9  jmp   41
    #x0f #x1f #x44 #x00 #x00  ; 11  nop
    #x48 #x83 #x7f #x18 #x00  ; 16  cmp   qword [rdi + 24], 0
    #x75 #x05                 ; 21  jne   28
    #x48 #x83 #x47 #x08 #x01  ; 23  add   qword [rdi + 8], 1
    #x48 #x83 #xc6 #x01       ; 28  add   rsi, 1
    #x4c #x89 #x47 #x18       ; 32  mov   [rdi + 24], r8
    #x49 #x39 #xf1            ; 36  cmp   r9, rsi
    #x74 #x33                 ; 39  je    92
    #x0f #xb6 #x0e            ; 41  movzx ecx, byte [rsi]
    #x8d #x41 #xf7            ; 44  lea   eax, [rcx - 9]
    #x3c #x04                 ; 47  cmp   al, 4
    #x0f #x97 #xc0            ; 49  seta  al
    #x80 #xf9 #x20            ; 52  cmp   cl, 32
    #x41 #x0f #x95 #xc0       ; 55  setne r8b
    #x44 #x21 #xc0            ; 59  and   eax, r8d
    #x44 #x0f #xb6 #xc0       ; 62  movzx r8d, al
    #x84 #xc0                 ; 66  test  al, al
    #x75 #xca                 ; 68  jne   16
    #x80 #xf9 #x0a            ; 70  cmp   cl, 10
    #x75 #xd1                 ; 73  jne   28
    #x48 #x83 #xc6 #x01       ; 75  add   rsi, 1
    #x48 #x83 #x07 #x01       ; 79  add   qword [rdi], 1
    #x4c #x89 #x47 #x18       ; 83  mov   [rdi + 24], r8
    #x49 #x39 #xf1            ; 87  cmp   r9, rsi
    #x75 #xcd                 ; 90  jne   41
    #x48 #x01 #x57 #x10       ; 92  add   [rdi + 16], rdx
    #xc3))                    ; 96  ret

(defund letterp (c) (not (or (equal c 32) (and (<= 9 c) (<= c 13)))))

; The fields of the tally at TALLY.
(defmacro lines-at (tally x86) `(load-word 8 ,tally ,x86))
(defmacro words-at (tally x86) `(load-word 8 (+ 8 ,tally) ,x86))
(defmacro bytes-at (tally x86) `(load-word 8 (+ 16 ,tally) ,x86))
(defmacro in-word-at (tally x86) `(load-word 8 (+ 24 ,tally) ,x86))

; The code is at BASE and TEXT at FROM. The tally overlaps neither them nor the return address.
(defun-nx tally-layout-p (text from base x86)
  (let ((tally (reg (rdi) x86)))
    (and (not (status x86))
         (natp base)
         (holdsp text from x86)
         (holdsp *tally-bytes* base x86)
         (natp from)
         (<= (+ from (len text)) (expt 2 47))
         (regionp tally 32 x86)
         (regionp (reg (rsp) x86) 8 x86)
         (apartp tally 32 from (len text))
         (apartp tally 32 base (len *tally-bytes*))
         (apartp tally 32 (reg (rsp) x86) 8))))

(defund-nx memory-map (x86) (list (lowest x86) (gap-start x86) (gap-end x86) (memory-length x86)))

(encapsulate ()
  (local (in-theory (e/d (memory-map set-reg set-rip set-byte update-registersi update-memoryi
                          memory-length update-instruction-pointer lowest gap-start gap-end
                          update-cf update-parity update-af update-zf update-sf update-of set-flags)
                         (nth update-nth len))))

  (defthm memory-map-after-writes
    (and (equal (memory-map (set-reg j v x86)) (memory-map x86))
         (equal (memory-map (set-rip v x86)) (memory-map x86))
         (equal (memory-map (set-byte b v x86)) (memory-map x86))
         (equal (memory-map (set-flags c o h z s p x86)) (memory-map x86)))))

(defthm memory-map-after-store-word
  (equal (memory-map (store-word size b v x86)) (memory-map x86))
  :hints (("Goal" :in-theory (enable store-word store-32 store-16))))

(defund outside-tally-p (a tally) (and (integerp a) (apartp tally 32 a 1)))

; What a caller can count on keeping: the registers that the calling convention saves, the streams,
; what is mapped, and the byte at any address A outside the tally.
(defun-nx preserved (a tally x86)
  (list (reg 3 x86) (reg (rbp) x86) (reg 12 x86) (reg 13 x86) (reg 14 x86) (reg 15 x86)
        (input x86) (input-open x86) (output x86) (memory-map x86)
        (if (outside-tally-p a tally) (byte-at a x86) nil)))

(defthm byte-outside-tally
  (implies (and (outside-tally-p a tally) (<= tally b) (<= (+ b 8) (+ tally 32))
                (integerp b) (mappedp b 8 x86))
           (equal (byte-at a (store-word 8 b v x86)) (byte-at a x86)))
  :hints (("Goal" :in-theory (enable outside-tally-p apartp))))

; What no round of the loop changes.
(defun-nx loop-constants (a x86)
  (list (reg (rdi) x86) (reg (rdx) x86) (reg (rsp) x86) (load-word 8 (reg (rsp) x86) x86)
        (bytes-at (reg (rdi) x86) x86) (preserved a (reg (rdi) x86) x86)))

; The machine is at OFFSET, and TEXT remains, LAG bytes after RSI. The tally holds LINES, WORDS
; and IN-WORD.
(defun-nx pointp (offset lag text lines words in-word constants a base x86)
  (and (tally-layout-p text (+ lag (reg (rsi) x86)) base x86)
       (<= 0 (reg (rsi) x86))
       (atp (+ offset base) x86)
       (or (equal offset 92) (equal (reg 9 x86) (+ lag (reg (rsi) x86) (len text))))
       (integerp lines)
       (integerp words)
       (equal (lines-at (reg (rdi) x86) x86) (wrap 8 lines))
       (equal (words-at (reg (rdi) x86) x86) (wrap 8 words))
       (equal (in-word-at (reg (rdi) x86) x86) in-word)
       (equal (loop-constants a x86) constants)))

; POINTP for a conclusion. It opens only after the symbolic run, which then happens once.
(defund-nx reachedp (offset lag text lines words in-word constants a base x86)
  (pointp offset lag text lines words in-word constants a base x86))

(defmacro defpath (name hypothesis conclusion)
  `(defthm ,name (implies ,hypothesis ,conclusion)
     :rule-classes nil
     :hints (("Goal" :do-not-induct t)
             (and stable-under-simplificationp '(:in-theory (enable reachedp))))))

(local (defthm len-is-zero (equal (equal (len x) 0) (atom x))))

(local (defthm len-is-positive (implies (consp x) (< 0 (len x))) :rule-classes :linear))
(local (defthm len-of-atom (implies (atom x) (equal (len x) 0))))
(local (in-theory (disable len merge-into-reg)))

(defpath tally-entry
  (and (tally-layout-p text (reg (rsi) x86) base x86) (equal (reg (rdx) x86) (len text))
       (atp base x86))
  (reachedp (if (consp text) 41 92) 0 text
            (lines-at (reg (rdi) x86) x86) (words-at (reg (rdi) x86) x86)
            (in-word-at (reg (rdi) x86) x86) (loop-constants a x86) a base
            (run (if (consp text) 4 2) x86)))

(defpath tally-range-test
  (and (pointp 41 1 text lines words in-word constants a base x86)
       (mappedp (reg (rsi) x86) 1 x86))
  (let ((c (byte-at (reg (rsi) x86) x86)) (later (run 4 x86)))
    (and (reachedp 52 1 text lines words in-word constants a base later)
         (equal (reg (rcx) later) c)
         (equal (wrap 1 (reg (rax) later)) (if (and (<= 9 c) (<= c 13)) 0 1)))))

(defpath tally-space-test
  (and (pointp 52 1 text lines words in-word constants a base x86)
       (natp (reg (rcx) x86)) (< (reg (rcx) x86) 256) (bitp (wrap 1 (reg (rax) x86))))
  (let ((letter (if (equal (reg (rcx) x86) 32) 0 (wrap 1 (reg (rax) x86)))) (later (run 4 x86)))
    (and (reachedp 66 1 text lines words in-word constants a base later)
         (equal (reg (rcx) later) (reg (rcx) x86))
         (equal (reg 8 later) letter)
         (equal (wrap 1 (reg (rax) later)) letter))))

(defpath tally-blank
  (and (pointp 66 1 text lines words in-word constants a base x86)
       (natp (reg (rcx) x86)) (< (reg (rcx) x86) 256) (equal (wrap 1 (reg (rax) x86)) 0))
  (and (reachedp (if (equal (reg (rcx) x86) 10) 75 28) 1 text lines words in-word constants a base
                 (run 4 x86))
       (equal (reg 8 (run 4 x86)) (reg 8 x86))))

(defpath tally-letter
  (and (pointp 66 1 text lines words in-word constants a base x86)
       (equal (wrap 1 (reg (rax) x86)) 1))
  (let ((later (run (if (equal in-word 0) 5 4) x86)))
    (and (reachedp 28 1 text lines (if (equal in-word 0) (+ 1 words) words) in-word constants a base
                   later)
         (equal (reg 8 later) (reg 8 x86)))))

(defpath tally-advance
  (and (pointp 28 1 text lines words in-word constants a base x86) (wordp 8 (reg 8 x86)))
  (reachedp (if (consp text) 41 92) 0 text lines words (reg 8 x86) constants a base (run 4 x86)))

(defpath tally-newline
  (and (pointp 75 1 text lines words in-word constants a base x86) (wordp 8 (reg 8 x86)))
  (reachedp (if (consp text) 41 92) 0 text (+ 1 lines) words (reg 8 x86) constants a base
            (run 5 x86)))

(defpath tally-exit
  (pointp 92 0 nil lines words in-word constants a base x86)
  (let ((tally (reg (rdi) x86)) (final (run 2 x86)))
    (and (not (status final))
         (equal (rip final) (load-word 8 (reg (rsp) x86) x86))
         (equal (reg (rsp) final) (+ 8 (reg (rsp) x86)))
         (equal (lines-at tally final) (wrap 8 lines))
         (equal (words-at tally final) (wrap 8 words))
         (equal (bytes-at tally final) (wrap 8 (+ (bytes-at tally x86) (reg (rdx) x86))))
         (equal (in-word-at tally final) in-word)
         (equal (preserved a tally final) (preserved a tally x86)))))

; The state of a user-level x86-64 process: registers, flags, memory and its environment.
(in-package "X86")

(include-book "words")

(defstobj x86
  (registers :type (array t (16)) :initially 0)
  (instruction-pointer :initially 0)
  ;; A status flag is T, NIL or :UNKNOWN.
  cf parity af zf sf of df
  ;; An address is an index. Those below LOWEST and those of the gap are not mapped.
  (memory :type (array (unsigned-byte 8) (0)) :initially 0 :resizable t)
  (lowest :initially 0)
  (gap-start :initially 0)
  (gap-end :initially 0)
  ;; NIL while the machine runs; else why it stopped, as a keyword and perhaps a number.
  status
  ;; The unread bytes of standard input, and whether more may come.
  input input-open
  ;; What was written, latest first, as pairs of a descriptor and bytes.
  output
  ;; Integers that supply the unknown bits when the flags are copied into a word.
  oracle)

(defmacro rax () 0)
(defmacro rcx () 1)
(defmacro rdx () 2)
(defmacro rsp () 4)
(defmacro rbp () 5)
(defmacro rsi () 6)
(defmacro rdi () 7)

(defun threaded (forms)
  (declare (xargs :mode :program))
  (if (cdr forms) `(let ((x86 ,(car forms))) ,(threaded (cdr forms))) (car forms)))

; Each form but the last gives the state that the next one sees.
(defmacro in-turn (&rest forms) (threaded forms))

(defop rip (x86) (ifix (instruction-pointer x86)))
(defop set-rip (address x86) (update-instruction-pointer address x86))

(defop reg (index x86)
  (if (and (<= 0 index) (< index 16)) (ifix (registersi index x86)) 0))

(defop set-reg (index word x86)
  (if (and (<= 0 index) (< index 16)) (update-registersi index word x86) x86))

(defop byte-at (address x86)
  (if (and (<= 0 address) (< address (memory-length x86)))
      (let ((x (memoryi address x86))) (if (and (integerp x) (<= 0 x) (< x 256)) x 0))
    0))

(defop set-byte (address x x86)
  (if (and (<= 0 address) (< address (memory-length x86)))
      (update-memoryi address (low-byte x) x86)
    x86))

(in-theory (disable x86p registersi update-registersi memoryi update-memoryi memory-length
                    resize-memory instruction-pointer update-instruction-pointer
                    cf parity af zf sf of df lowest gap-start gap-end status
                    update-cf update-parity update-af update-zf update-sf update-of update-df
                    update-lowest update-gap-start update-gap-end update-status
                    input input-open output oracle
                    update-input update-input-open update-output update-oracle))

(defop mappedp (address size x86)
  (let ((end (+ address size)))
    (and (<= (nfix (lowest x86)) address)
         (<= end (memory-length x86))
         (or (<= (ifix (gap-end x86)) address) (<= end (ifix (gap-start x86)))))))

(defop stop ((reason) x86) (update-status (list reason) x86))
(defop fault (address x86) (update-status (list :fault address) x86))

; BODY, or a fault if the SIZE bytes at ADDRESS are not all mapped.
(defmacro if-mapped (address size body)
  `(if (mappedp ,address ,size x86) ,body (fault ,address x86)))

(defop load-16 (address x86) (+ (byte-at address x86) (* #x100 (byte-at (+ address 1) x86))))
(defop load-32 (address x86) (+ (load-16 address x86) (* #x10000 (load-16 (+ address 2) x86))))

(defop load-word (size address x86)
  (case size
    (8 (+ (load-32 address x86) (* #x100000000 (wrap 4 (load-32 (+ address 4) x86)))))
    (4 (wrap 4 (load-32 address x86)))
    (2 (wrap 2 (load-16 address x86)))
    (t (wrap 1 (byte-at address x86)))))

(defop store-16 (address x x86)
  (in-turn (set-byte address x x86) (set-byte (+ address 1) (ash x -8) x86)))

(defop store-32 (address x x86)
  (in-turn (store-16 address x x86) (store-16 (+ address 2) (ash x -16) x86)))

(defop store-word (size address word x86)
  (case size
    (8 (in-turn (store-32 address (wrap 4 word) x86) (store-32 (+ address 4) (ash word -32) x86)))
    (4 (store-32 address word x86))
    (2 (store-16 address word x86))
    (t (set-byte address word x86))))

; The N bytes at ADDRESS, before the list AFTER.
(defop load-bytes (n address (after) x86)
  (if (posp n)
      (load-bytes (- n 1) address (cons (byte-at (+ address n -1) x86) after) x86)
    after))

(defop store-bytes (address (bytes) x86)
  (if (atom bytes)
      x86
    (in-turn (set-byte address (ifix (car bytes)) x86)
             (store-bytes (+ address 1) (cdr bytes) x86))))

; Gives the machine zeroed memory from START to END, less a gap.
(defop map-memory (start gap-start gap-end end x86)
  (in-turn (resize-memory 0 x86)
           (resize-memory (nfix end) x86)
           (update-lowest start x86)
           (update-gap-start gap-start x86)
           (update-gap-end gap-end x86)))

; An operand is a register's number, where 16 to 19 are AH, CH, DH and BH; or a list of an
; immediate word; or :MEMORY, for the bytes at the instruction's effective address AT.
(defop read-operand ((operand) size at x86)
  (cond ((integerp operand)
         (cond ((eql size 8) (reg operand x86))
               ((< operand 16) (wrap size (reg operand x86)))
               (t (wrap 1 (ash (reg (- operand 16) x86) -8)))))
        ((consp operand) (ifix (car operand)))
        (t (load-word size at x86))))

(defop merge-into-reg (index mask x x86)
  (let ((old (reg index x86)))
    (set-reg index (+ (- old (logand old mask)) (logand x mask)) x86)))

; A write of 32 bits clears the top of a register; a narrower one leaves the rest alone.
(defop write-operand ((operand) size at word x86)
  (cond ((not (integerp operand)) (store-word size at word x86))
        ((eql size 8) (set-reg operand word x86))
        ((eql size 4) (set-reg operand (unsigned 4 word) x86))
        ((< operand 16) (merge-into-reg operand (- (modulus size) 1) word x86))
        (t (merge-into-reg (- operand 16) #xff00 (* #x100 word) x86))))

(defop read-reg (index size x86) (read-operand index size 0 x86))
(defop write-reg (index size word x86) (write-operand index size 0 word x86))

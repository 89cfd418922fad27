; From bytes to an instruction: (LENGTH OPERATION SIZE FIRST SECOND THIRD REACH . ADDRESS).
;
; FIRST, SECOND and THIRD are operands, as READ-OPERAND takes them. REACH is the number of bytes
; that are accessed at the effective address. ADDRESS is NIL or (BASE INDEX SCALE DISPLACEMENT .
; SIZE), where BASE is a register's number, :RIP or NIL, and INDEX is a register's number or NIL.
(in-package "X86")

(include-book "opcodes")

(defop byte-of (place (bytes))
  (declare (xargs :measure (len bytes)))
  (cond ((atom bytes) 0)
        ((<= place 0) (ifix (car bytes)))
        (t (byte-of (- place 1) (cdr bytes)))))

(defop number-of (size place (bytes))
  (if (posp size) (+ (byte-of place bytes) (* #x100 (number-of (- size 1) (+ place 1) bytes))) 0))

(defop word-of (size place (bytes)) (wrap size (number-of size place bytes)))

(defop among ((x) (items))
  (and (consp items) (or (equal x (car items)) (among x (cdr items)))))

(defop rexp ((x)) (and (integerp x) (<= #x40 x) (<= x #x4f)))

; The prefixes that BYTES start with, last first. FS and GS are not modelled, so not among them.
(defop prefixes-of ((bytes) (found))
  (if (and (consp bytes)
           (or (rexp (car bytes))
               (among (car bytes) '(#x66 #x67 #xf0 #xf2 #xf3 #x26 #x2e #x36 #x3e))))
      (prefixes-of (cdr bytes) (cons (car bytes) found))
    found))

; REX counts only directly before the opcode. Without one, this is 0.
(defop rex-of ((prefixes)) (if (rexp (head prefixes)) (ifix (head prefixes)) 0))

(defop repeat-prefix ((prefixes))
  (cond ((atom prefixes) nil)
        ((among (car prefixes) '(#xf2 #xf3)) (car prefixes))
        (t (repeat-prefix (cdr prefixes)))))

; 0 for a size that the model lacks.
(defop operand-size ((kind) (prefixes))
  (cond ((eq kind :b) 1)
        ((bit-at 3 (rex-of prefixes)) 8)
        ((among #x66 prefixes) (if (eq kind :q) 0 2))
        ((eq kind :v) 4)
        (t 8)))

; The three bits of X from SHIFT up, with bit REX-BIT of REX as the fourth.
(defop register-field (x shift rex rex-bit)
  (+ (logand (ash x (- shift)) 7) (if (bit-at rex-bit rex) 8 0)))

(defop register-operand (index size rex)
  (if (and (eql size 1) (eql rex 0) (<= 4 index)) (+ index 12) index))

; In these four, PLACE is that of a ModR/M byte.
(defop mode-of (place (bytes)) (ash (byte-of place bytes) -6))

(defop sib-size (place (bytes))
  (if (and (< (mode-of place bytes) 3) (eql (logand (byte-of place bytes) 7) 4)) 1 0))

(defop lacks-base-p (place (bytes))
  (and (eql (mode-of place bytes) 0)
       (eql (logand (byte-of (+ place (sib-size place bytes)) bytes) 7) 5)))

(defop displacement-size (place (bytes))
  (case (mode-of place bytes) (1 1) (2 4) (t (if (lacks-base-p place bytes) 4 0))))

(defop address-of (place (bytes) (prefixes))
  (let* ((rex (rex-of prefixes))
         (sib-size (sib-size place bytes))
         (sib (byte-of (+ place sib-size) bytes))
         (index (register-field sib 3 rex 1)))
    (list* (if (lacks-base-p place bytes) (and (eql sib-size 0) :rip) (register-field sib 0 rex 0))
           (and (eql sib-size 1) (not (eql index 4)) index)
           (ash 1 (* sib-size (ash sib -6)))
           (word-of (displacement-size place bytes) (+ place 1 sib-size) bytes)
           (if (among #x67 prefixes) 4 8))))

; The bytes that the ModR/M operand among SPECS has, or NIL if there is none.
(defop modrm-reach ((specs) size)
  (and (consp specs)
       (case (car specs)
         (:e size) (:eb 1) (:ew 2) (:ed (min size 4)) ((:m :any) 0)
         (t (modrm-reach (cdr specs) size)))))

(defop immediate-size ((specs) size)
  (if (atom specs)
      0
    (case (car specs)
      (:ib 1) (:iw 2) (:iz (ifix (min size 4))) (:iv (ifix size))
      (t (immediate-size (cdr specs) size)))))

; PLACE is just past the opcode.
(defop operand-of ((spec) size reach immediate place (bytes) (prefixes))
  (let ((rex (rex-of prefixes))
        (modrm (byte-of place bytes)))
    (case spec
      ((:e :eb :ew :ed :m :any)
       (if (< modrm #xc0) :memory (register-operand (register-field modrm 0 rex 0) reach rex)))
      (:g (register-operand (register-field modrm 3 rex 2) size rex))
      (:z (register-operand (register-field (byte-of (- place 1) bytes) 0 rex 0) size rex))
      (:a 0)
      (:cl 1)
      ((:ib :iw :iz :iv) (list immediate))
      (:repeat (repeat-prefix prefixes))
      (t (list spec)))))

; Encodings that are invalid or reserved, or that count or point with 32-bit registers.
(defop excludedp ((operation) (specs) size (in-memory) (prefixes))
  (or (eql size 0)
      (and (among :m specs) (not in-memory))
      (and (eq operation :bswap) (eql size 2))
      (and (among #xf0 prefixes)
           (not (and in-memory
                     (among (head specs) '(:e :any))
                     (among operation '(:add :or :adc :sbb :and :sub :xor :not :neg :inc :dec
                                        :xchg :xadd :cmpxchg :bts :btr :btc)))))
      (and (among operation '(:loope :loopne)) (repeat-prefix prefixes))
      (and (among #x67 prefixes)
           (or (among :repeat specs) (among operation '(:loop :loope :loopne :jrcxz))
               (and (among :any specs) (among :g specs))))))

(defop modrm-size (place (bytes)) (+ 1 (sib-size place bytes) (displacement-size place bytes)))

(defop decode-operands ((operation) size (specs) place (bytes) (prefixes))
  (let* ((reach (modrm-reach specs size))
         (in-memory (and reach (< (mode-of place bytes) 3)))
         (end (+ place (if reach (modrm-size place bytes) 0)))
         (immediate-size (immediate-size specs size))
         (immediate (word-of immediate-size end bytes))
         (reach (ifix reach)))
    (and (not (excludedp operation specs size in-memory prefixes))
         (with-parts (a b c) specs
           (list* (+ end immediate-size) operation size
                  (operand-of a size reach immediate place bytes prefixes)
                  (operand-of b size reach immediate place bytes prefixes)
                  (operand-of c size reach immediate place bytes prefixes)
                  (if in-memory reach 0)
                  (and in-memory (address-of place bytes prefixes)))))))

(defop row-of (opcode digit (prefixes))
  (or (and (eql (repeat-prefix prefixes) #xf3) (find-row (+ #xf30000 opcode) digit *opcodes*))
      ;; This would be XCHG EAX, EAX, which clears the top of RAX.
      (and (eql opcode #x90) (not (bit-at 0 (rex-of prefixes))) '(:nop :v))
      (find-row opcode digit *opcodes*)))

; Reads zeros past the end of BYTES. NIL if the model knows no such instruction.
(defop decode-padded ((bytes))
  (let* ((prefixes (prefixes-of bytes nil))
         (start (len prefixes))
         (escaped (eql (byte-of start bytes) #x0f))
         (place (+ start (if escaped 2 1)))
         (opcode (+ (if escaped #x0f00 0) (byte-of (- place 1) bytes)))
         (row (row-of opcode (register-field (byte-of place bytes) 3 0 0) prefixes)))
    (and row
         (with-parts (operation kind . specs) row
           (decode-operands operation (operand-size kind prefixes) specs place bytes prefixes)))))

(defop instruction-length ((instruction)) (ifix (head instruction)))

; Takes bytes from MORE until they complete an instruction, so that later bytes cannot matter.
(defop decode-after ((taken) (more))
  (declare (xargs :measure (len more)))
  (and (consp more)
       (let* ((taken (append (true-list-fix taken) (list (car more))))
              (instruction (decode-padded taken)))
         (if (and instruction (<= (instruction-length instruction) (len taken)))
             instruction
           (decode-after taken (cdr more))))))

; The instruction that BYTES start with, or NIL.
(defop decode ((bytes)) (decode-after nil bytes))

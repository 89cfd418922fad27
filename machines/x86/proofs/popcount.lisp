; The bytes that gcc 12 -O2 emits for a branch-free population count return the number of one bits
; of EDI. GL proves it of one small machine; symbolic execution carries that to every machine.
(in-package "X86")

(include-book "small-machine")
(include-book "symbolic")
(local (include-book "centaur/gl/gl" :dir :system))

(defconst *popcount*
  '(#x89 #xf8                      ; mov   eax, edi
    #xd1 #xef                      ; shr   edi, 1
    #x25 #x55 #x55 #x55 #x55       ; and   eax, 0x55555555
    #x81 #xe7 #x55 #x55 #x55 #x55  ; and   edi, 0x55555555
    #x01 #xf8                      ; add   eax, edi
    #x89 #xc2                      ; mov   edx, eax
    #xc1 #xe8 #x02                 ; shr   eax, 2
    #x25 #x33 #x33 #x33 #x33       ; and   eax, 0x33333333
    #x81 #xe2 #x33 #x33 #x33 #x33  ; and   edx, 0x33333333
    #x01 #xc2                      ; add   edx, eax
    #x89 #xd0                      ; mov   eax, edx
    #xc1 #xea #x04                 ; shr   edx, 4
    #x81 #xe2 #x0f #x0f #x0f #x0f  ; and   edx, 0x0f0f0f0f
    #x25 #x0f #x0f #x0f #x0f       ; and   eax, 0x0f0f0f0f
    #x01 #xd0                      ; add   eax, edx
    #x89 #xc2                      ; mov   edx, eax
    #xc1 #xe8 #x08                 ; shr   eax, 8
    #x25 #xff #x00 #xff #x00       ; and   eax, 0x00ff00ff
    #x81 #xe2 #xff #x00 #xff #x00  ; and   edx, 0x00ff00ff
    #x01 #xc2                      ; add   edx, eax
    #x0f #xb7 #xc2                 ; movzx eax, dx
    #xc1 #xea #x10                 ; shr   edx, 16
    #x01 #xd0                      ; add   eax, edx
    #xc3))                         ; ret

(local (acl2::def-gl-thm popcount-on-a-small-machine
         :hyp (signed-byte-p 64 x)
         :concl (equal (result-of *popcount* 23 x) (logcount (logand x #xffffffff)))
         :g-bindings (gl::auto-bindings (:int x 64))))

; The values are only carried along, so nothing need be simplified in them.
(local (in-theory (disable wrap-of-word wrap-of-unsigned wrap-gives-a-word shift-by-32-bounds)))

(defun-nx in-popcount-p (offset base x86)
  (and (not (status x86)) (integerp base) (holdsp *popcount* base x86) (atp (+ offset base) x86)))

; X86 and SMALL are at the same place and agree on register I. X86 keeps TOP and OLD.
(local (defund-nx alikep (offset i base top a old x86 small)
         (and (in-popcount-p offset base x86)
              (in-popcount-p offset 0 small)
              (equal (reg i small) (reg i x86))
              (equal (reg (rsp) x86) top)
              (equal (byte-at a x86) old))))

; N steps from offset FROM to offset TO make register J from register I. Each stage uses its input
; twice, so one run through all of them would make large terms.
(local (defmacro defstage (name from i n to j)
         `(defthm ,name
            (implies (alikep ,from ,i base top a old x86 small)
                     (alikep ,to ,j base top a old (run ,n x86) (run ,n small)))
            :hints (("Goal" :expand ((alikep ,from ,i base top a old x86 small)))
                    (and stable-under-simplificationp '(:in-theory (enable alikep)))))))

(local (defstage pairs 0 7 5 17 0))
(local (defstage nibbles 17 0 5 35 2))
(local (defstage bytes 35 2 5 53 0))
(local (defstage halves 53 0 5 71 2))
(local (defstage whole 71 2 3 79 0))

(local (in-theory (disable run-one-more)))

(local (defthmd run-by-stages
         (implies (and (syntaxp (quotep n)) (integerp n) (< 5 n))
                  (equal (run n x86) (run (- n 5) (run 5 x86))))
         :hints (("Goal" :use (:instance run-in-two-parts (m 5) (n (- n 5)))))))

(local (defthm all-stages
         (implies (alikep 0 7 base top a old x86 small)
                  (alikep 79 0 base top a old (run 23 x86) (run 23 small)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable run-by-stages)))))

; After 23 steps the routine is at its RET, with memory and the stack pointer as they were.
(defthm popcount-counts
  (implies (and (in-popcount-p 0 base x86) (signed-byte-p 64 (reg (rdi) x86)))
           (let ((final (run 23 x86)))
             (and (equal (reg (rax) final) (logcount (logand (reg (rdi) x86) #xffffffff)))
                  (in-popcount-p 79 base final)
                  (equal (reg (rsp) final) (reg (rsp) x86))
                  (equal (byte-at a final) (byte-at a x86)))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance popcount-on-a-small-machine (x (reg (rdi) x86)))
                        (:instance all-stages
                                   (top (reg (rsp) x86))
                                   (old (byte-at a x86))
                                   (small (set-reg (rdi) (reg (rdi) x86)
                                                   (load-code *popcount* (create-x86))))))
                  :in-theory (e/d (result-of alikep create-x86) (popcount-on-a-small-machine)))))

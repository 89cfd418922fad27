; A machine that holds nothing but a routine's code, and so is small enough for bit-blasting.
(in-package "X86")

(include-book "../model")

(defop load-code ((code) x86)
  (in-turn (map-memory 0 0 0 (len code) x86) (store-bytes 0 code x86)))

; RAX after N steps of CODE, with ARGUMENT in RDI.
(defop result-of ((code) n argument)
  (with-local-stobj x86
    (mv-let (result x86)
      (in-turn (load-code code x86)
               (set-reg (rdi) argument x86)
               (run n x86)
               (mv (reg (rax) x86) x86))
      result)))

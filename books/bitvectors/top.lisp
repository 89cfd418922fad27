; Integers as vectors of bits: the whole library, with the operations that it describes disabled.
(in-package "BITS")

(include-book "floor")
(include-book "logops")
(include-book "ranges")
(include-book "shifts")

(in-theory (disable floor ceiling truncate nonnegative-integer-quotient ash logbitp evenp
                    lognot binary-logand binary-logior binary-logxor))

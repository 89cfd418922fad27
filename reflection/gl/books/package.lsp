(ld "../../../books/bitvectors/package.lsp")

(defpkg "GL"
  (append '(bits::lowp bits::half bits::join proofp::quoted-variablesp proofp::quoted-bindingsp
            def-gl-thm def-gl-param-thm)
          *bits-imports*))

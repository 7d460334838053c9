#Requires -OptionalFeature LineContinuation

Copy-Item @
#         ^ punctuation.special
    -Path a.txt
#   ^ variable.parameter

Copy-Item -{ -Path a.txt }
#         ^ punctuation.special
#            ^ variable.parameter
#                        ^ punctuation.special

Copy-Item ...
#         ^ punctuation.special
    a.txt
#   ^ string.special

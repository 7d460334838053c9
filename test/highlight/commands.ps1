Get-ChildItem -Path src -Depth:2 @options | Sort-Object Length > out.txt
# <- function
#             ^ variable.parameter
#                   ^ string.special
#                       ^ variable.parameter
#                              ^ number
#                                ^ variable
#                                         ^ operator
#                                           ^ function
#                                                              ^ operator

. ./library.ps1 && & $tool --% /raw $text
# <- operator
# ^ function
#               ^ operator
#                  ^ operator
#                    ^ variable
#                          ^ operator
#                                   ^ string.special

Write-Output if foreach logs/$day.txt
#            ^ string.special
#               ^ string.special
#                            ^ variable

& `u{6c}
# ^ string.escape

Get`u{2d}Date
# <- function
#  ^ string.escape
#        ^ function

Get-Date `
    -Format o
#   ^ variable.parameter

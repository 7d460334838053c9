$total += $order.Lines.Where({ $_.Price -GT 1kb }).Count
# <- variable
#      ^ operator
#               ^ punctuation.delimiter
#                ^ variable.member
#                      ^ function.method
#                           ^ punctuation.bracket
#                              ^ variable.builtin
#                                       ^ operator
#                                           ^ number

$settings = @{ Retries = 3; 'Quoted' = $TRUE; Missing = ${null} }
#           ^ punctuation.bracket
#              ^ property
#                         ^ punctuation.delimiter
#                            ^ string
#                                      ^ boolean
#                                                       ^ constant.builtin

$list = [Collections.Generic.List[String]]::new()
#        ^ type
#                                 ^ type.builtin
#                                         ^ punctuation.delimiter
#                                           ^ function.method

$code = $? ? $global:LastExitCode : $psScriptRoot, $hostName
#       ^ variable.builtin
#          ^ operator
#            ^ variable.builtin
#                                 ^ operator
#                                   ^ variable.builtin
#                                                  ^ variable

Invoke-Step @PSBoundParameters
#           ^ variable.builtin

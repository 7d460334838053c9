Write-Host "Dear $name,`n$($items.Count + (1)) ""new"" items"
#           ^ string
#                ^ variable
#                      ^ string.escape
#                        ^ punctuation.special
#                                 ^ variable.member
#                                          ^ number
#                                           ^ punctuation.bracket
#                                            ^ punctuation.special
#                                              ^ string.escape
#                                                      ^ string

Write-Host 'No $variable, no `n, it''s text'
#              ^ string
#                            ^ string
#                                  ^ string.escape

$page = @"
$HOME and text
"@
# <- string

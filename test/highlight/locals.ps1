function Get-Double($Value) {
    $null = $Value * $factor
#   ^ constant.builtin
#           ^ variable.parameter
#                    ^ variable
    1 | ForEach-Object { $Value, $null }
#                        ^ variable.parameter
#                                ^ constant.builtin
}

Write-Output $Value
#            ^ variable

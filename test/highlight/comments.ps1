#Requires -Version 7
#          ^ keyword.directive

$a = 1 # A remark
#          ^ comment

<# .PARAMETER Sum #>
# <- comment.documentation
#   ^ keyword
#             ^ comment.documentation

<#
.SYNOPSIS
    Has several keywords.
.example         #>
#^ keyword
#        ^ comment.documentation

# .PARAMETER Name
#  ^ keyword
#            ^ comment.documentation

<# .NET is no keyword. #>
#   ^ comment

<# .EXAMPLE extra words #>
#   ^ comment

# .SYNOPSIS
# One.
# ^ comment.documentation

# After a blank line.
# ^ comment

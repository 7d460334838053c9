using namespace System.Text
# <- keyword
#     ^ keyword
#               ^ module

FUNCTION Get-Report {
# <- keyword
#        ^ function
    param([Parameter(Mandatory, Position = 0)] [int] $Year)
#   ^ keyword
#          ^ attribute
#                    ^ variable.parameter
#                                               ^ type.builtin
#                                                    ^ variable.parameter
    :rows foreach ($row in 1..9) { continue rows }
#   ^ label
#         ^ keyword
#                       ^ keyword
#                           ^ operator
#                                  ^ keyword
#                                           ^ label
}

class Report : Document {
# <- keyword
#     ^ type
#              ^ type
    hidden [string] $Title
#   ^ keyword
#                   ^ variable.member
    static [void] Print() { $this.Title }
#   ^ keyword
#                 ^ function.method
#                           ^ variable.builtin
}

enum Colour { Red = 1 }
#    ^ type
#             ^ constant

configuration Site {
# <- keyword
    Node web {
#   ^ keyword
        File Index { Ensure = 'Present' }
#       ^ type
#                    ^ property
    }
}

function Get-Report { }
#        ^ definition.function

filter Select-Even { }
#      ^ definition.function

configuration Site { }
#             ^ definition.function

class Report {
#     ^ definition.class
    [string] $Title
#            ^ definition.field
    Report() { }
#   ^ definition.method
    [void] Print() { }
#          ^ definition.method
}

enum Colour {
#    ^ definition.enum
    Red
#   ^ definition.enum_variant
}

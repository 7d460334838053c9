Get-Report | Select-Even
# <- reference.call
#            ^ reference.call

& Get-Report "$(Get-Date)"
# ^ reference.call
#               ^ reference.call

[Report]::new().Print()
#         ^ reference.call
#               ^ reference.call

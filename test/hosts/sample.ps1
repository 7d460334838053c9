function Get-Digits($Text, $Limit) {
    if ($Text -match '^\d+$') { return 1 }
}

Add-Type @'
public class Empty {}
'@

class Box {
    [int] Size() { return 2 }
}

It 'counts' { Get-Digits 3 }

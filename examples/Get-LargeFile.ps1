#Requires -Version 7.2
using namespace System.Collections.Generic

enum Weight { Light; Heavy = 100mb }

class Finding {
    [string] $Path
    [long] $Size

    Finding([System.IO.FileInfo] $file) {
        $this.Path = $file.FullName
        $this.Size = $file.Length
    }

    [string] ToString() { return '{0,8:n1} MB  {1}' -f ($this.Size / 1mb), $this.Path }
}

<#
.SYNOPSIS
    Lists the largest files below a folder.
.PARAMETER Root
    Where to start.
.EXAMPLE
    Get-LargeFile ~/Downloads -Top 3
#>
function Get-LargeFile {
    [CmdletBinding()]
    param(
        [Parameter(Mandatory, ValueFromPipeline)]
        [string] $Root,

        # How many files to list.
        [ValidateRange(1, 100)]
        [int] $Top = 10
    )

    begin { $found = [List[Finding]]::new() }

    process {
        $search = @{ Path = $Root; Recurse = $true; ErrorAction = 'Ignore' }
        Get-ChildItem @search -File
            | Where-Object { $_.Name -notmatch '\.(tmp|bak)$' }
            | ForEach-Object { $found.Add([Finding]::new($_)) }
    }

    end {
        $total = ($found | Measure-Object Size -Sum)?.Sum ?? 0
        Write-Verbose "Looked at $($found.Count) file$($found.Count -eq 1 ? '' : 's')`t`u{2192} $total bytes"
        $found | Sort-Object Size -Descending | Select-Object -First $Top
    }
}

Get-LargeFile $HOME\Downloads -Top 3 2>$null && Write-Host Done

// A small module, for the hosts' tests and the screenshots.

export const FILES = {
  'Deploy.ps1': `#Requires -Version 7.4
using module ./Release.psm1

[CmdletBinding(SupportsShouldProcess)]
param([Parameter(Mandatory)] [version] $Version)

$large = Get-ChildItem $PSScriptRoot/out -Recurse | Where-Object Length -gt 50MB
foreach ($file in $large) {
    Write-Warning "$($file.Name) is too large for $env:COMPUTERNAME"
}

$release = [Release]::new($Version, [Ring]::Canary)
Copy-Item $PSScriptRoot/out -Destinaton $release.Folder()
Publish-Release $release -Region westeurope
Write-Output done if nothing failed
`,
  'Release.psm1': `enum Ring { Canary; Broad }

class Release {
    [version] $Version
    Release([version] $version, [Ring] $ring) { $this.Version = $version }
    [string] Folder() { return "releases/$($this.Version)" }
}

<#
.SYNOPSIS
    Uploads a release and moves its ring's traffic to it.
.PARAMETER Region
    Where the release goes first.
.PARAMETER Percent
    The share of the ring's traffic that it gets.
#>
function Publish-Release {
    param(
        [Parameter(Mandatory)] [Release] $Release,
        [ValidateSet('westeurope', 'eastus')] [string] $Region,
        [int] $Percent = 10,
        [switch] $Wait
    )
    $script:published += 1
    "Sent $($Release.Version) to $Region at $Percent%\`n"
}
`,
};

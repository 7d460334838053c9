// PowerShell 7's built-in aliases, by the command that they stand for.

const EVERYWHERE = {
  'Clear-Content': 'clc', 'Clear-History': 'clhy', 'Clear-Host': 'cls', 'Clear-Item': 'cli', 'Clear-ItemProperty': 'clp',
  'Clear-Variable': 'clv', 'Convert-Path': 'cvpa', 'Copy-Item': 'copy cpi', 'Disable-PSBreakpoint': 'dbp',
  'Enable-PSBreakpoint': 'ebp', 'Enter-PSSession': 'etsn', 'Exit-PSSession': 'exsn', 'Export-Alias': 'epal',
  'Export-Csv': 'epcsv', 'ForEach-Object': '% foreach', 'Format-Custom': 'fc', 'Format-Hex': 'fhx', 'Format-List': 'fl',
  'Format-Table': 'ft', 'Format-Wide': 'fw', 'Get-Alias': 'gal', 'Get-ChildItem': 'dir gci', 'Get-Command': 'gcm',
  'Get-Content': 'gc type', 'Get-Error': 'gerr', 'Get-History': 'ghy h history', 'Get-Item': 'gi', 'Get-ItemProperty': 'gp',
  'Get-ItemPropertyValue': 'gpv', 'Get-Job': 'gjb', 'Get-Location': 'gl pwd', 'Get-Member': 'gm', 'Get-Module': 'gmo',
  'Get-Process': 'gps', 'Get-PSBreakpoint': 'gbp', 'Get-PSCallStack': 'gcs', 'Get-PSDrive': 'gdr', 'Get-PSSession': 'gsn',
  'Get-Unique': 'gu', 'Get-Variable': 'gv', 'Group-Object': 'group', 'Import-Alias': 'ipal', 'Import-Csv': 'ipcsv',
  'Import-Module': 'ipmo', 'Invoke-Command': 'icm', 'Invoke-Expression': 'iex', 'Invoke-History': 'ihy r', 'Invoke-Item': 'ii',
  'Invoke-RestMethod': 'irm', 'Invoke-WebRequest': 'iwr', 'Measure-Object': 'measure', 'mkdir': 'md', 'Move-Item': 'mi move',
  'Move-ItemProperty': 'mp', 'New-Alias': 'nal', 'New-Item': 'ni', 'New-Module': 'nmo', 'New-PSDrive': 'ndr',
  'New-PSSession': 'nsn', 'New-Variable': 'nv', 'Out-Host': 'oh', 'Pop-Location': 'popd', 'Push-Location': 'pushd',
  'Receive-Job': 'rcjb', 'Receive-PSSession': 'rcsn', 'Remove-Item': 'del erase rd ri', 'Remove-ItemProperty': 'rp',
  'Remove-Job': 'rjb', 'Remove-Module': 'rmo', 'Remove-PSBreakpoint': 'rbp', 'Remove-PSDrive': 'rdr', 'Remove-PSSession': 'rsn',
  'Remove-Variable': 'rv', 'Rename-Item': 'ren rni', 'Rename-ItemProperty': 'rnp', 'Resolve-Path': 'rvpa',
  'Select-Object': 'select', 'Select-String': 'sls', 'Set-Alias': 'sal', 'Set-Item': 'si', 'Set-ItemProperty': 'sp',
  'Set-Location': 'cd chdir sl', 'Set-PSBreakpoint': 'sbp', 'Set-Variable': 'set sv', 'Start-Job': 'sajb',
  'Start-Process': 'saps', 'Stop-Job': 'spjb', 'Stop-Process': 'spps', 'Wait-Job': 'wjb', 'Where-Object': '? where',
  'Write-Output': 'echo',
};

/** Elsewhere these names are free for native programs. */
const ON_WINDOWS = {
  'Add-Content': 'ac', 'Clear-Host': 'clear', 'Compare-Object': 'compare diff', 'Connect-PSSession': 'cnsn', 'Copy-Item': 'cp',
  'Copy-ItemProperty': 'cpp', 'Disconnect-PSSession': 'dnsn', 'Get-ChildItem': 'ls', 'Get-Clipboard': 'gcb',
  'Get-ComputerInfo': 'gin', 'Get-Content': 'cat', 'Get-Process': 'ps', 'Get-Service': 'gsv', 'Get-TimeZone': 'gtz',
  'help': 'man', 'Move-Item': 'mv', 'New-PSDrive': 'mount', 'Out-GridView': 'ogv', 'Remove-Item': 'rm rmdir',
  'Set-Clipboard': 'scb', 'Set-TimeZone': 'stz', 'Show-Command': 'shcm', 'Sort-Object': 'sort', 'Start-Process': 'start',
  'Start-Service': 'sasv', 'Start-Sleep': 'sleep', 'Stop-Process': 'kill', 'Stop-Service': 'spsv', 'Tee-Object': 'tee',
  'Write-Output': 'write',
};

const COMMANDS = new Map([EVERYWHERE, ON_WINDOWS].flatMap((table) => (
  Object.entries(table).flatMap(([command, aliases]) => aliases.split(' ').map((alias) => [alias, command] as const)))));

/** The command that a built-in alias stands for. Any other name comes back without its module: `Module\Get-Item` is `Get-Item`. */
export function resolveName(name: string): string {
  const bare = /^\w[\w.-]*\\([\w-]+)$/.exec(name)?.[1] ?? name;
  return COMMANDS.get(bare.toLowerCase()) ?? bare;
}

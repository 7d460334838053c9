- id: posh-check
  name: Check PowerShell scripts
  description: Finds syntax errors and common mistakes, without PowerShell.
  entry: tree-sitter-posh check
  language: node
  files: (?i)\.(ps1|psm1|psd1|pssc|psrc)$
  # One process, which uses every core and counts all warnings.
  require_serial: true

# The same characters mean one thing in an expression, and another after a command.
2+2
Write-Output 2+2
Write-Output (2+2)

# A property, and then a word that starts with a variable.
Write-Output $file.Name
Write-Output $HOME\notes.txt

# A keyword at the start of a statement, an alias inside a pipeline.
foreach ($n in 1..3) { $n * 1kb }
1..3 | foreach { $_ * 1kb }

# A string holds code, which holds strings.
"Today is $((Get-Date).ToString("dddd"))`n"

# After --%, nothing is PowerShell.
icacls C:\Data --% /grant Users:(OI)(CI)R

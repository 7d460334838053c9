# F8 goes to the next problem. Mend one, and its mark goes away.

Get-ChildItem -Path ~/Documents
    -Recurse

$total = ($settings.Timeout * )

# As in PowerShell, the finer checks wait until the script parses.
# Mend the line above, and the repeated key shows.
$settings = @{
    Retries = 3
    Timeout = 30
    retries = 5
}

# The lines after an error are still understood.
function Get-Greeting([string] $Name) {
    "Hello, $Name"
}

#Requires -OptionalFeature LineContinuation

# A line that starts with a parameter continues the command above.
Get-ChildItem
    -Path ~/Documents
    -Filter *.md    # Comments may stand in between.
    -Recurse

# After a trailing @, every line does, up to a blank one.
git log @
    --oneline
    --since=yesterday

Copy-Item -{
    notes.md

    -Destination ~/Backup
}

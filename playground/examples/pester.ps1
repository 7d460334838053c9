#region Subject

<#
.SYNOPSIS
    Turns a title into a part of a URL.
#>
filter ConvertTo-Slug([string] $Separator = '-') {
    ($_.ToLower() -replace '[^a-z0-9]+', $Separator).Trim($Separator)
}
Set-Alias slug ConvertTo-Slug
#endregion

Describe 'ConvertTo-Slug' {
    Context 'by default' {
        It 'joins words with dashes' {
            'Hello, World' | ConvertTo-Slug | Should -Be 'hello-world'
        }

        It 'drops punctuation at the ends' {
            '(Draft)' | slug | Should -Be 'draft'
        }
    }

    Context 'with a separator' {
        It 'uses it' {
            'a b' | ConvertTo-Slug -Separator _ | Should -Be 'a_b'
        }
    }
}

(comment) @comment.inclusive
[(verbatim_string) (expandable_string) (verbatim_here_string) (expandable_here_string)] @string

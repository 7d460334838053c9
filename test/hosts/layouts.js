// Scripts as an editor should indent and fold them.

/** A `·` is a blank of a string or a comment, which must stay. */
export const INDENTED = [
  "$t =\n    Get-Total\n$s = 1 +\n    2\n$l = 'a',\n    'b'",
  '$a +=\n    1\n$b = $c ?\n    1 :\n    2\n$d = $e.\n    Trim()',
  'function F {\n    return $a -and\n        $b -and\n        $c\n    1 +\n        2\n}',
  '@{\n    a =\n        1\n    b = 1,\n        2\n    c = @(\n        1,\n        2\n    )\n}',
  'a |\n    b |\n    % {\n        c\n    }\nd',
  'a\n    | b\n    | c\nd &&\n    e',
  'a `\n    -B 1 `\n    -C {\n        d\n    }\ne 1,\n    2\nf',
  'a | % {\n    b\n} | % {\n    c\n}',
  '$a = if ($b) {\n    1\n} else {\n    2\n}',
  'if ($a -and\n    $b) {\n    c\n}\nelseif (\n    $d -or\n    $e\n) {\n    f\n}',
  'function F\n{\n    param(\n        [int]\n        $A = 1,\n        $B\n    )\n}',
  '$list.Add(@{\n    a = 1\n})',
  'switch ($a) {\n    1 {\n        b\n    }\n    # c\n    default { }\n}',
  'class A {\n    [int] M() {\n        return 1\n    }\n}',
  'try { # (\n    "{"\n} catch {\n    $i++\n    b\n}',
  'if ($a) {\n    $b = @"\n··c {\n"@\n    <#\n·d\n#>\n    e\n}',
];

const OPENINGS = [
  ...['try {', 'do {', 'switch ($a) {', 'a | % {', 'Describe x {', 'if ($a) {', 'function F {'],
  ...['$a = @(', '$a = @{', '$a.B(', 'param(', 'if (', 'a -B (', 'trap {', 'a | % { # b'],
  ...['a |', 'a &&', '$a =', '$a = 1 +', '$a = 1,', 'a `'],
];

/** Scripts that stop in the middle. */
export const TYPED = [
  ...OPENINGS.map((opening) => `${opening}\n    $x`),
  'function F {\n    try {\n        $x',
  'try {\n    a\n    $x',
  'Describe x {\n    a\n    $x',
];

export const FOLDED = [
  { script: '# one\n# two\n#region A\n$a = 1\n#endregion', folds: '1-2 3-5' },
  { script: '# a\n# b\n\n# c\n# d\ne # f\n# g', folds: '1-2 4-5' },
  { script: '# .SYNOPSIS\n# a\n<#\nb\n#>', folds: '1-2 3-5' },
  { script: '#Region A\n# region B\na\n#endregion\nb\n#ENDREGION A', folds: '1-6 2-4' },
  { script: "#endregion\n#region A\n'\n#endregion\n'\n#regional", folds: '' },
  { script: 'if ($a) {\nb\n} else {\nc @{\nd = 1\n}\n}', folds: '1-2 3-7 4-6' },
  { script: "$a = @'\nb\n'@", folds: '1-3' },
  { script: '#region A\na\nb', keys: 'Go#endregion<Esc>', folds: '1-4' },
  { script: 'a', keys: 'Otry {<CR>b<CR>} catch { }<CR># c<CR># d<Esc>', folds: '1-3 4-5' },
];

# regexp and regsub.

test {regexp sets the match variables} {
    list [regexp {(\d+)-(\d+)?} a12-b all one two three] $all $one $two $three
} {1 12- 12 {} {}}

test {regexp leaves them alone without a match} {
    set kept old; list [regexp x abc kept] $kept
} {0 old}

test {-indices gives first and last positions} {
    regexp -indices {b(x?)(y)?} ab all empty absent; list $all $empty $absent
} {{1 1} {2 1} {-1 -1}}

test {-all counts, and keeps the last match} {
    list [regexp -all {\d} a1b2c3 last] $last
} {3 3}

test {-all -inline lists every group of every match} {
    regexp -all -inline {(\w)=(\d)} {a=1 b=2}
} {a=1 a 1 b=2 b 2}

test {an empty match moves on by one} {
    regexp -all -inline -indices {a*} baab
} {{0 -1} {1 2} {3 2}}

test {-start hides what lies before it} {
    list [regexp -start 1 {^b} ab] [regexp -start 1 {\Ab} ab] [regexp -start end-1 -inline -indices . abc]
} {0 1 {{2 2}}}

test {-line, -linestop and -lineanchor} {
    lmap switch {-line -linestop -lineanchor} {regexp -all -inline $switch {^.+$} a\nb}
} {{a b} {} {{a
b}}}

test {-nocase and -expanded} {
    regexp -nocase -expanded -inline {[^a] É} AébÉ
} bÉ

test {-- ends the switches} {
    regexp -- -a b-a
} 1

fails {regexp needs two arguments} {
    regexp -nocase a
} {wrong # args: should be "regexp ?-option ...? exp string ?matchVar? ?subMatchVar ...?"} {TCL WRONGARGS}

fails {regexp rejects an unknown switch} {
    regexp -inl a a
} {bad option "-inl": must be -all, -about, -indices, -inline, -expanded, -line, -linestop, -lineanchor, -nocase, -start, or --} {TCL LOOKUP INDEX option -inl}

fails {-inline takes no variables} {
    regexp -inline a a match
} {regexp match variables not allowed when using -inline} {TCL OPERATION REGEXP MIX_VAR_INLINE}

test {regsub gives the new text} {
    regsub {(\w+) (\w+)} {one two three} {\2 \1}
} {two one three}

test {regsub sets a variable and counts} {
    list [regsub -all o {foo boo} 0 changed] $changed
} {4 {f00 b00}}

test {ampersands and backslashes in the replacement} {
    regsub b abc {[&\0\&\\\x\5$1]}
} {a[bb&\\x$1]c}

test {regsub -all replaces empty matches} {
    list [regsub -all {b*} abc -] [regsub -all {} abc -] [regsub -all {$} abc -]
} {-a--c- -a-b-c abc-}

test {regsub -start keeps the text before} {
    regsub -all -start 2 a aaaa b
} aabb

test {regsub -line anchors at each line} {
    regsub -all -line {^} a\nb >
} {>a
>b}

fails {regsub needs three arguments} {
    regsub a b
} {wrong # args: should be "regsub ?-option ...? exp string subSpec ?varName?"} {TCL WRONGARGS}

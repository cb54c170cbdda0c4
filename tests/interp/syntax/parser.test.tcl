test "separates commands by newlines and semicolons" {
    set a 1; set b 2
    list $a $b
} {1 2}

test "skips comments only where a command starts" {
    list a #b ;# comment
} {a #b}

test "substitutes backslash sequences" {
    binary encode hex [encoding convertto utf-8 "\a\b\f\n\r\t\v\x41\x414\101\400\u00e9\q"]
} 07080c0a0d090b414134412030c3a971

test "substitutes variables in every spelling" {
    set v x; set arr(x) y; set {odd name} z
    list $v$v ${v}s $arr($v) $arr([set v]) ${arr(x)} ${odd name} $::v $ a$
} {xx xs y y y z x {$} {a$}}

test "expands words" {
    list {*}{a {b c}} {*}[list] {*}"d e" {*} f
} {a {b c} d e * f}

test "expands a command's name" {
    {*}[list string length] abc
} 3

test "runs the commands before a syntax error" {
    set ran 0
    list [catch {eval "set ran 1; set x \{"} message] $message $ran
} {1 {missing close-brace} 1}

test "names each syntax error" {
    lmap script {{set a "b} {set a [b} {set a $b(c} {set a {b}c} {set a "b"c}} {catch $script message; set message}
} {{missing "} {missing close-bracket} {missing )} {extra characters after close-brace} {extra characters after close-quote}}

test "tells complete scripts" {
    lmap script [list "a \{" "a \"b" "a \[b" "a \\\n" "# c \\\n" "a {b}c" "a b" ""] {info complete $script}
} {0 0 0 0 0 1 1 1}

test "subst turns each kind off" {
    set v 1
    list [subst -nocommands {$v[x]\n}] [subst -novariables {$v[set v]}] [subst -nobackslashes {\t$v}]
} {{1[x]
} {$v1} {\t1}}

test "subst takes break, continue and return" {
    list [subst {a[break]b}] [subst {a[continue]b}] [subst {a[return x]b}]
} {a ab axb}

test "subst runs what precedes a syntax error" {
    set n 0
    list [catch {subst {[incr n][incr n; incr n}} message] $message $n
} {1 {missing close-bracket} 2}

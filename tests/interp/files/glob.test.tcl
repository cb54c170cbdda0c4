source [file join [file dirname [info script]] ../../support/files.tcl]

file mkdir dir/sub {odd[1]}
foreach name {a.tcl b.tcl c.txt .hidden dir/x.tcl dir/sub/y.tcl {odd[1]/z}} {
    writeBytes $name {}
}
file link link dir
file attributes a.tcl -permissions 0755

proc found {args} {
    lsort [glob {*}$args]
}

test {wildcards} {list [found *.tcl] [found ?.t?t] [found {[ab].*}] [found a* c*]} {{a.tcl b.tcl} c.txt {a.tcl b.tcl} {a.tcl c.txt}}
test {braces, also nested} {found {{a,{c,dir/x}}.t*}} {a.tcl c.txt dir/x.tcl}
test {hidden files need a dot or a type} {list [found .*] [found -types {hidden f} *] [found -nocomplain *hidden]} {{. .. .hidden} .hidden {}}
test {patterns span directories} {found */*/*.tcl} {dir/sub/y.tcl link/sub/y.tcl}
test {a last slash asks for directories} {found */} {dir/ link/ {odd[1]/}}
test {a backslash quotes} {found {odd\[1\]/*}} {{odd[1]/z}}
test {-directory is literal} {list [found -directory {odd[1]} *] [found -directory dir/ -tails * sub/*]} {{{odd[1]/z}} {sub sub/y.tcl x.tcl}}
test {-path is a literal prefix} {list [found -path {odd[} *] [found -path dir/x -tails *]} {{{odd[1]}} x.tcl}
test {-join} {found -join dir * *.tcl} dir/sub/y.tcl
test {-types} {lmap types {d f l {f x} {l f}} {found -types $types *}} {{dir link {odd[1]}} {a.tcl b.tcl c.txt} link a.tcl {a.tcl b.tcl c.txt link}}
test {plain names are kept as written} {found ./a.tcl dir/../b.tcl dir//x.tcl missing} {./a.tcl dir/../b.tcl dir/x.tcl}
test {a home directory} {set env(HOME) [pwd]/dir; string map [list [pwd] {}] [glob ~/*.tcl]} /dir/x.tcl
fails {no match} {glob q* z*} {no files matched glob patterns "q* z*"} {TCL OPERATION GLOB NOMATCH}
fails {an open brace} {glob [format %c 123]a} {unmatched open-brace in file name} {TCL OPERATION GLOB BALANCE}
fails {a bad type} {glob -types {a b} *} {bad argument to "-types": a} {TCL ARGUMENT BAD}
fails {-tails alone} {glob -tails *} {"-tails" must be used with either "-directory" or "-path"} {TCL OPERATION GLOB BADOPTIONCOMBINATION}
fails {-directory twice} {glob -directory a -directory b *} {"-directory" may only be used once} {TCL OPERATION GLOB BADOPTIONCOMBINATION}
fails {an option without a value} {glob -types} {missing argument to "-types"} {TCL ARGUMENT MISSING}

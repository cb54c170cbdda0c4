# The syntax of regular expressions.

proc problems {args} {
    lmap pattern $args {
        catch {regexp -- $pattern {}} - options
        lindex [dict get $options -errorcode] 1
    }
}

fails {a bad pattern has a message and a code} {
    regexp {a(} x
} {couldn't compile regular expression pattern: parentheses () not balanced} {REGEXP REG_EPAREN {parentheses () not balanced}}

test {each kind of mistake is told apart} {
    problems a** ^* (a a) {[a} "a\{1" a{2,1} a{256} {[z-a]} {[a-c-e]} {[[:foo:]]} {[[.foo.]]} {\q} {\2} {[\D]} (?z) ***?
} {REG_BADRPT REG_BADRPT REG_EPAREN REG_EPAREN REG_EBRACK REG_EBRACE REG_BADBR REG_BADBR REG_ERANGE REG_ERANGE REG_ECTYPE REG_ECOLLATE REG_EESCAPE REG_ESUBREG REG_EESCAPE REG_BADOPT REG_BADPAT}

test {bounds count rounds} {
    lmap pattern {a{2} a{2,} a{1,3} a{2,3}? a{0}b} {regexp -inline $pattern aaaab}
} {aa aaaa aaa aa b}

test {a brace before anything but a digit is ordinary} {
    regexp -inline {a{,2}} a{,2}
} a{,2}

test {brackets take a leading bracket and an outer dash as members} {
    regexp -inline {[]a-]+} {x]-a}
} {\]-a}

test {brackets know classes, names and equivalents} {
    regexp -inline {[[:digit:][.comma.][=x=]\s]+} {a1, xb}
} {{1, x}}

test {classes cover Unicode} {
    lmap class {alpha upper lower digit space punct} {regexp -all "\[\[:$class:\]\]" "Éé\u0663\u2003¿ж"}
} {3 1 2 1 1 1}

test {escapes name characters} {
    regexp {^\x41\u00e9\101\t\e\cA\B\b$} "AéA\t\x1b\x01\\\b"
} 1

test {word constraints find the edges of words} {
    lmap pattern {{\mb} {b\M} {\yb} {\Yb} {[[:<:]]b}} {regexp -indices -inline $pattern {abc éb b}}
} {{{7 7}} {{5 5}} {{7 7}} {{1 1}} {{7 7}}}

test {lookahead consumes nothing} {
    list [regexp -inline {\w+(?=!)} {a bc!}] [regexp -inline {(?!ab)\w\w} abc]
} {bc bc}

test {a back reference repeats a group} {
    regexp -inline {(\w+) \1} {one two two}
} {{two two} two}

test {a back reference follows -nocase} {
    regexp -nocase -inline {(ab)\1+} xabABAbc
} {abABAb ab}

test {a director makes the rest literal} {
    regexp -inline {***=a.*} {xa.*}
} a.*

test {embedded options set the case and the syntax} {
    regexp -inline "(?ix) a b # comment\n c" xABC
} ABC

test {embedded options set the handling of newlines} {
    lmap option {s n p w} {regexp -all -inline "(?$option)^.+" ab\ncd}
} {{{ab
cd}} {ab cd} ab {{ab
cd}}}

test {a basic expression has backslashed groups and bounds} {
    regexp -inline {(?b)\(a+\)\{2\}\1|} a+a+a+|
} {a+a+a+| a+}

test {an extended expression has no escapes} {
    regexp -inline {(?e)\d[\w]+} {1d\w}
} {{d\w}}

test {-about counts groups and lists properties} {
    lmap pattern {abc (a)(b)\\1 a*? {(?=x)\d{2}} a^b {[a-z]|}} {regexp -about $pattern}
} {{0 {}} {2 {REG_UBACKREF REG_UNONPOSIX}} {0 {REG_UNONPOSIX REG_UEMPTYMATCH REG_USHORTEST}} {0 {REG_ULOOKAHEAD REG_UBOUNDS REG_UNONPOSIX REG_ULOCALE}} {0 REG_UIMPOSSIBLE} {0 {REG_UUNSPEC REG_UUNPORT REG_UEMPTYMATCH}}}

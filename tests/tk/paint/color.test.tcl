test "a colour name ignores case" {winfo rgb . DarkSlateGrey} {12079 20303 20303}
test "a colour name may have its spaces" {winfo rgb . {dark slate gray}} {12079 20303 20303}
test "the web's colours win over X11's" {list [winfo rgb . green] [winfo rgb . x11green]} {{0 32896 0} {0 65535 0}}
test "numbered greys run from black to white" {
    lmap name {gray0 grey50 gray90 gray100} {lindex [winfo rgb . $name] 0}
} {0 32639 58853 65535}
test "hexadecimal colours have one to four digits for each part" {
    lmap color {#123 #112233 #111222333 #111122223333 rgb:1/22/333} {winfo rgb . $color}
} [lrepeat 5 {4369 8738 13107}]
fails "spaces belong only between a name's words" {winfo rgb . {gr een}} {unknown color name "gr een"}
fails "an unknown colour" {winfo rgb . gray101} {unknown color name "gray101"} {TK LOOKUP COLOR gray101}
fails "a malformed colour" {winfo rgb . #12} {invalid color name "#12"} {TK VALUE COLOR}

source [file join [file dirname [info script]] driver.tcl]

set w .__tk__color
set strips $w.top.colorStrip

test {OK gives the initial colour in hexadecimal, and Cancel nothing} {
    lmap button {ok cancel} {answering $w {$w.bot.$button invoke} {tk_chooseColor -initialcolor orange}}
} {{#ffa500} {}}

test {the next dialog starts from the last choice} {
    answering $w {keys Alt-o} tk_chooseColor
} #ffa500

test {a channel's entry is limited to its range, and a word is ignored} {
    answering $w {
        retype $strips.red.box.entry 999
        retype $strips.green.box.entry x
        retype $strips.blue.box.entry 16
        keys Return Alt-o
    } {tk_chooseColor -initialcolor #010203}
} #ff0210

test {a colour can be named} {
    answering $w {
        retype $w.top.sel.ent {navy}
        keys Return
        set shown [list [$strips.blue.box.entry get] [$w.top.sel.f1.demo cget -background]]
        retype $w.top.sel.ent nonsense
        keys Return Alt-o
    } {list [tk_chooseColor] $shown}
} {{#000080} {128 #000080}}

test {dragging along a bar sets its channel} {
    answering $w {
        drag $strips.red.color 10 10 85 10
        drag $strips.green.color 10 10 900 10
        keys Alt-o
    } {tk_chooseColor -initialcolor black}
} #80ff00

fails {a bad initial colour} {tk_chooseColor -initialcolor nonsense} {unknown color name "nonsense"}

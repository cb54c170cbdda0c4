# A program for the tests to operate. It prints what happens to it.

fconfigure stdout -buffering line
wm title . "Order <b>form</b>"
wm protocol . WM_DELETE_WINDOW {puts "asked to close"}

menu .bar -tearoff 0
menu .bar.edit -tearoff 0
.bar add cascade -label Edit -menu .bar.edit
.bar.edit add command -label Paste -command {puts "clipboard: [clipboard get]"}
.bar.edit add checkbutton -label Wrap -variable wrap -command {puts "wrap: $wrap"}
. configure -menu .bar

grid [label .nameLabel -text Name] [entry .name -textvariable name] -sticky w
grid [label .secretLabel -text Password] [entry .secret -show *] -sticky w
.secret insert 0 hunter2
bind .name <Return> {puts "name: $name"}

grid [checkbutton .gift -text "Gift wrap"] [button .order -text "<i>Order</i>" -command order] -sticky w
proc order {} {
    puts "answer: [tk_messageBox -title Confirm -type yesno -message {Order now?}]"
}

grid [listbox .sizes -height 3] [text .notes -width 20 -height 3] -sticky news
for {set size 1} {$size <= 20} {incr size} {.sizes insert end "Size $size"}

grid [canvas .sketch -width 200 -height 100 -background white -highlightthickness 0 -cursor crosshair] - -sticky w
bind .sketch <1> {set line [%W create line %x %y %x %y -width 4 -fill red]}
bind .sketch <B1-Motion> {%W coords $line {*}[lrange [%W coords $line] 0 1] %x %y}
bind .sketch <ButtonRelease-1> {puts "line: [%W coords $line]"}

bind . <F2> {puts "geometry: [wm geometry .] [wm state .] on [winfo screenwidth .]x[winfo screenheight .]"}
bind . <F3> [list source [file dirname [info script]]/catalogue.tcl]
focus .name

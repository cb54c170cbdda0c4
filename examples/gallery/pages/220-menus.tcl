# Classic: Menus
# Menus hang from buttons or pop up at the pointer, and hold commands, choices and further menus.

variable bold 0 size 18 color steelblue

label $w.sample -text "Right-click here"
menubutton $w.format -text "Format" -relief raised \
    -indicatoron 1 -menu $w.format.menu
set menu [menu $w.format.menu -tearoff 0]
$menu add checkbutton -label "Bold" -variable page::bold
$menu add cascade -label "Size" \
    -menu [menu $menu.size -tearoff 0]
foreach points {12 18 24} {
    $menu.size add radiobutton -label "$points points" \
        -variable page::size -value $points
}
$menu add separator
$menu add command -label "Reset" \
    -command {lassign {0 18} page::bold page::size}
tk_optionMenu $w.color page::color \
    steelblue seagreen firebrick

grid $w.format $w.color -sticky w -padx {0 6p}
grid $w.sample - -sticky news
grid columnconfigure $w 1 -weight 1
grid rowconfigure $w 1 -weight 1
bind $w.sample <<ContextMenu>> [list tk_popup $menu %X %Y]

proc restyle {args} {
    set weight [expr {$page::bold ? "bold" : "normal"}]
    $page::w.sample configure -foreground $page::color \
        -font [list sans-serif $page::size $weight]
}
foreach name {bold size color} {
    trace add variable $name write page::restyle
}
restyle

# Frames, options, winfo, stacking, destruction and waiting.

test "options are described, abbreviated and normalised" {
    frame .f -bd 1.3 -rel ra -padx 1m
    list [.f configure -bd] [.f cget -relief] [.f cget -padx] [lindex [.f configure] 0]
} {{-borderwidth borderWidth BorderWidth 0 1} raised 1m {-bd -borderwidth}}
test "a failed configure changes nothing" {
    frame .f -width 5
    list [catch {.f configure -width 9 -relief bad}] [.f cget -width]
} {1 5}
test "a failed creation leaves nothing" {
    list [catch {frame .f -width bad}] [winfo exists .f] [info commands .f]
} {1 0 {}}
fails "the class is fixed" {[frame .f] configure -class X} {can't modify -class option after widget is created}
fails "a name is used once" {frame .f; frame .f} {window name "f" already exists in parent}
fails "a container has no children" {frame [frame .f -container 1].g} \
    {can't create window: its parent has -container = yes}
test "deleting the command destroys the window" {rename [frame .f] {}; winfo exists .f} 0
test "children are destroyed first" {
    set log {}
    foreach window {.f .f.a .f.b} {bind [frame $window] <Destroy> {lappend log %W}}
    destroy .f .none
    set log
} {.f.a .f.b .f}
test "borders and padding surround the content" {
    frame .f -bd 2 -highlightthickness 1 -padx 4 -pady 5
    pack [frame .f.g -width 10 -height 10] .f
    update
    list [winfo geometry .f.g] [winfo reqwidth .f] [winfo reqheight .f]
} {10x10+7+8 24 26}
test "a labelframe places its label widget" {
    frame .label -width 20 -height 10
    pack [labelframe .f -labelwidget .label -width 100 -height 60]
    lmap anchor {nw n es sw} {
        .f configure -labelanchor $anchor
        update
        list [expr {[winfo x .label] - [winfo x .f]}] [expr {[winfo y .label] - [winfo y .f]}]
    }
} {{6 0} {40 0} {80 44} {6 50}}
test "a labelframe notices its label going" {
    labelframe .f -labelwidget [frame .label]
    destroy .label
    .f cget -labelwidget
} {}
test "an embedded toplevel and its container share a size" {
    pack [frame .c -container 1]
    toplevel .t -use [winfo id .c] -width 70 -height 40
    update
    list [winfo reqwidth .c] [winfo height .t] [expr {[winfo rootx .t] == [winfo rootx .c]}]
} {70 40 1}

test "the option database goes by priority and then by age" {
    option add *Frame.width 1
    option add *b.width 2
    option add *c.Width 3 widgetDefault
    option add *a.d.width 4
    set widths [lmap path {.a .b .c .a.d .b.d} {[frame $path] cget -width}]
    option clear
    list $widths [option get .a width Width]
} {{1 2 1 4 1} {}}
test "options are read from a file" {
    set channel [file tempfile path]
    puts $channel "! remark\n*one:  a\\\nb\n\n*Two : \\ c\\101"
    close $channel
    option readfile $path
    file delete $path
    set values [list [option get . one One] [option get . two Two]]
    option clear
    set values
} {ab { cA}}
fails "a priority is checked" {option add a b 101} \
    {bad priority level "101": must be widgetDefault, startupFile, userDefault, interactive, or a number between 0 and 100}
test "a palette spares colours that were chosen" {
    frame .plain
    frame .chosen -background red
    tk_setPalette #405060
    set colors [lmap window [list .plain .chosen [frame .later]] {$window cget -background}]
    option clear
    list $colors $tk::Palette(foreground) $tk::Palette(activeBackground) [tk::Darken red 50]
} {{{#405060} red #405060} white #7f8a95 #7f0000}

test "raise and lower reorder siblings" {
    foreach window {.a .b .c .c.inner} {frame $window}
    list [raise .a; winfo children .] [lower .a .c.inner; winfo children .] [raise .b .a; winfo children .]
} {{.b .c .a} {.b .a .c} {.a .b .c}}
fails "only siblings are stacked" {raise [frame [frame .a].b] .} {can't raise ".a.b" above "."}
test "winfo tells of a window" {
    frame [toplevel .t].f -class Mine
    lmap what {class name parent toplevel ismapped viewable manager geometry exists} {winfo $what .t.f}
} {Mine f .t .t 0 0 {} 1x1+0+0 1}
test "ids, atoms, colours and distances convert" {
    list [winfo pathname [winfo id [frame .f]]] [winfo atomname [winfo atom ODD]] [winfo rgb . red] [winfo pixels . 2.5]
} {.f ODD {65535 0 0} 3}
test "scaling decides distances" {
    set old [tk scaling]
    tk scaling 2
    set pixels [winfo pixels . 10p]
    tk scaling $old
    set pixels
} 20
test "the caret is remembered" {tk caret . -x 1 -y 2 -height 3; tk caret .} {-height 3 -x 1 -y 2}
test "tkwait waits for a variable, for visibility and for destruction" {
    after idle {set done 1}
    tkwait variable done
    tkwait visibility [toplevel .t]
    set shown [winfo viewable .t]
    after idle {destroy .t}
    tkwait window .t
    list $done $shown [winfo exists .t]
} {1 1 0}
fails "a window may go before it is seen" {after idle {destroy .f}; tkwait visibility [frame .f]} \
    {window ".f" was deleted before its visibility changed}
fails "bell checks its window" {bell -nice -displayof .none} {bad window path name ".none"}
test "an ampersand marks a character" {tk::UnderlineAmpersand "a&&b &c"} {{a&b c} 4}
test "a menubar lies above its toplevel" {
    menu .m
    .m add command -label Go
    toplevel .t -menu .m
    update
    list [winfo y .t.#m] [expr {[winfo rooty .t.#m] + [winfo height .t.#m] == [winfo rooty .t]}]
} {0 1}

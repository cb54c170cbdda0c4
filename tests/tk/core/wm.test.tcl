# wm.

proc shown {path args} {
    toplevel $path {*}$args
    update
    return $path
}

test "a toplevel follows its request until it is given a size" {
    shown .t -width 120 -height 80
    wm geometry .t +30+40
    update
    set log [wm geometry .t]
    wm geometry .t 150x90
    .t configure -width 130
    update
    lappend log [wm geometry .t]
    wm geometry .t {}
    update
    lappend log [wm geometry .t]
} {120x80+30+40 150x90+30+40 130x80+30+40}
test "a position can count from the far edges" {
    wm geometry [toplevel .t] 50x50-10-20
    update
    list [wm geometry .t] [expr {[winfo screenwidth .t] - [winfo rootx .t]}]
} {50x50-10-20 60}
fails "a geometry is checked" {wm geometry . 10x} {bad geometry specifier "10x"}
test "limits bound the size" {
    toplevel .t -width 500 -height 10
    wm minsize .t 20 30
    wm maxsize .t 300 400
    update
    list [winfo width .t] [winfo height .t] [wm minsize .t] [wm maxsize .t]
} {300 30 {20 30} {300 400}}
test "a grid counts in cells" {
    toplevel .t -width 100 -height 100
    wm grid .t 10 5 8 16
    wm geometry .t 12x6+0+0
    update
    list [winfo width .t] [winfo height .t] [wm geometry .t] [wm grid .t]
} {116 116 12x6+0+0 {10 5 8 16}}
test "a toplevel is withdrawn and shown" {
    shown .t
    list [wm withdraw .t; wm state .t] [winfo ismapped .t] [wm deiconify .t; wm state .t] [winfo ismapped .t]
} {withdrawn 0 normal 1}
test "a transient follows its master" {
    wm transient [shown .dialog] [shown .master]
    wm withdraw .master
    update
    set log [wm state .dialog]
    wm deiconify .master
    update
    lappend log [wm state .dialog]
    destroy .master
    lappend log [wm transient .dialog]
} {withdrawn normal {}}
fails "transients form no cycle" {wm transient [toplevel .a] [toplevel .b]; wm transient .b .a} \
    {setting ".a" as master creates a transient/master cycle}
fails "a transient has no icon" {wm transient [toplevel .a] .; wm iconify .a} {can't iconify ".a": it is a transient}
test "toplevels are stacked" {
    shown .a
    shown .b
    raise .a
    update
    list [wm stackorder .] [wm stackorder .a isabove .b]
} {{. .b .a} 1}
test "properties are kept" {
    toplevel .t
    toplevel .icon
    lmap setting {
        {aspect 1 2 3 4} {client here} {colormapwindows .} {command {a b}} {focusmodel act} {group .}
        {iconbitmap info} {iconmask info} {iconname small} {iconposition 1 2} {iconwindow .icon} {overrideredirect yes}
        {positionfrom prog} {resizable no yes} {sizefrom user} {title Big}
    } {
        wm [lindex $setting 0] .t {*}[lrange $setting 1 end]
        wm [lindex $setting 0] .t
    }
} {{1 2 3 4} here . {a b} active . info info small {1 2} .icon 1 program {0 1} user Big}
test "attributes" {
    wm attributes [shown .t] -alpha 0.5 -type dialog
    update
    wm attributes .t
} {-alpha 0.5 -topmost 0 -zoomed 0 -fullscreen 0 -type dialog}
test "protocols" {
    wm protocol [toplevel .t] WM_DELETE_WINDOW bye
    list [wm protocol .t] [wm protocol .t WM_DELETE_WINDOW] [wm protocol .t WM_DELETE_WINDOW {}] [wm protocol .t]
} {WM_DELETE_WINDOW bye {} {}}
fails "an icon is a photo" {wm iconphoto . none} {can't use "none" as iconphoto: not a photo image}
test "a frame becomes a toplevel and a frame again" {
    pack [frame .f -width 40 -height 40]
    wm manage .f
    update
    set log [list [winfo toplevel .f] [winfo manager .f] [winfo ismapped .f]]
    wm forget .f
    pack .f
    update
    lappend log [winfo toplevel .f] [winfo manager .f]
} {.f wm 1 . pack}
fails "wm wants a toplevel" {wm title [frame .f]} {window ".f" isn't a top-level window}

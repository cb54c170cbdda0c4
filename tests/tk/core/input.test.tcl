# Input from the display.
package require tswish::testing

wm geometry . 200x100+100+100
bind Frame <Enter> {lappend log {enter %W %m}}
bind Frame <Leave> {lappend log {leave %W %m}}
bind Frame <B1-Motion> {lappend log {drag %W %x}}
bind Frame <Button> {lappend log {press %W %x}}
bind Frame <ButtonRelease> {lappend log {release %W}}

# Two frames side by side, with the pointer in the first.
proc scene {} {
    place [frame .a] -width 100 -height 100
    place [frame .b] -x 100 -width 100 -height 100
    testing hover .a -at {10 10}
    set ::log {}
}

proc heard {} {
    update
    join $::log {, }
}

test {a drag stays with the window where it began} {
    scene
    testing mouse down
    testing mouse move 250 110
    testing mouse up
    heard
} {press .a 10, leave .a NotifyNormal, drag .a 150, release .a, leave .a NotifyUngrab, enter .b NotifyUngrab}

test {clicks outside a grab go to the grab window} {
    scene
    grab .b
    testing mouse down
    testing mouse up
    grab release .b
    heard
} {leave .a NotifyGrab, press .b -90, release .b, enter .a NotifyUngrab}

test {a grab that starts during a drag follows the pointer into another toplevel} {
    scene
    wm geometry [toplevel .a.menu -class Frame] 50x50+400+100
    bind .a <1> {grab -global .a}
    update
    testing mouse down
    set log {}
    testing mouse move 410 110
    testing mouse up
    heard
} {leave .a NotifyNormal, enter .a.menu NotifyNormal, drag .a.menu 10, release .a.menu}

test {keys go to the focus window, wherever the pointer is} {
    scene
    focus .b
    bind .b <Key> {lappend log %W%A}
    testing type hi
    heard
} {.bh, .bi}

test {a toplevel keeps the size that the user gave} {
    wm geometry [toplevel .t -width 50 -height 50] +300+310
    testing resize .t 80 90
    .t configure -width 60
    update
    wm geometry .t
} 80x90+300+310

test {a toplevel that is closed is destroyed, unless a script takes over} {
    toplevel .t
    wm protocol [toplevel .u] WM_DELETE_WINDOW {set asked yes}
    testing close .t
    testing close .u
    list [winfo exists .t] [winfo exists .u] $asked
} {0 1 yes}

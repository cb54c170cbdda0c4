# Tix: Trees
# A Tree is an HList whose branches open and close; this one has columns and headers. Beside it is a CheckList.

package require Tix

tixTree $w.tree -width 260 -options {
    hlist.separator /  hlist.columns 2  hlist.header 1
    hlist.background white
}
set hlist [$w.tree subwidget hlist]
$hlist column width 0 -char 22
$hlist header create 0 -itemtype text -text Name
$hlist header create 1 -itemtype text -text Size

foreach {path size} {
    notes {}  notes/ideas.txt 2k  notes/trip.txt 11k
    src {}  src/main.c 48k  src/lib {}  src/lib/list.c 9k
} {
    set icon [expr {$size eq "" ? "folder" : "textfile"}]
    $hlist add $path -text [file tail $path] \
        -image [tix getimage $icon]
    $hlist item create $path 1 -itemtype text -text $size
}
$w.tree autosetmode
$hlist selection set src/main.c

tixCheckList $w.checks -options {hlist.background white}
foreach {name status} {Bread on Cheese off Olives default} {
    $w.checks subwidget hlist add $name -text $name
    $w.checks setstatus $name $status
}

pack $w.tree $w.checks -side left -fill both -expand 1 \
    -padx 3p

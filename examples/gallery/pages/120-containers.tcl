# Themed: Tabs and panes
# A notebook shows one of its children at a time, and a paned window shares its space by sashes that can be dragged.

set book [ttk::notebook $w.book]
pack $book -fill both -expand 1

set panes [ttk::panedwindow $book.panes]
foreach name {Upper Middle Lower} {
    set pane [ttk::labelframe $panes.p$name -text $name]
    pack [ttk::label $pane.hint -text "Drag a sash."] \
        -expand 1
    $panes add $pane -weight 1
}
$book add $panes -text "Panes" -padding 9p

set busy [ttk::frame $book.busy -padding 18p]
ttk::progressbar $busy.bar -mode indeterminate
ttk::separator $busy.line
ttk::button $busy.start -text "Start" \
    -command [list $busy.bar start 15]
ttk::button $busy.stop -text "Stop" \
    -command [list $busy.bar stop]
pack $busy.bar $busy.line -fill x -pady 6p
pack $busy.start $busy.stop -side left -anchor n -padx 3p
$book add $busy -text "Progress"

$book add [ttk::frame $book.off] -text "Disabled" \
    -state disabled

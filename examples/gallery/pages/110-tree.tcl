# Themed: Tree and table
# A treeview shows a hierarchy, columns, or both. Click a heading to sort the planets by it.

set tree [ttk::treeview $w.tree -columns {radius days} \
    -yscrollcommand [list $w.bar set]]
ttk::scrollbar $w.bar -command [list $tree yview]
pack $w.bar -side right -fill y
pack $tree -fill both -expand 1

$tree heading #0 -text "Body"
$tree column #0 -width 130
foreach {column title} {
    radius "Radius (km)"  days "Orbit (days)"
} {
    $tree heading $column -text $title \
        -command [list page::sort $column]
    $tree column $column -width 100 -anchor e
}

foreach {parent body radius days} {
    {} Mercury 2440 88       {} Venus 6052 225
    {} Earth 6371 365        Earth Moon 1737 27
    {} Mars 3390 687         Mars Phobos 11 0.3
    {} Jupiter 69911 4333    Jupiter Io 1822 1.8
    Jupiter Europa 1561 3.6  {} Saturn 58232 10759
    Saturn Titan 2575 16     {} Uranus 25362 30687
    {} Neptune 24622 60190   Neptune Triton 1353 5.9
} {
    $tree insert $parent end -id $body -text $body \
        -values [list $radius $days] -open 1
}
$tree selection set Earth

proc sort {column} {
    variable tree
    set rows [lmap body [$tree children {}] {
        list $body [$tree set $body $column]
    }]
    set rows [lsort -real -index 1 $rows]
    $tree children {} [lmap row $rows {lindex $row 0}]
}

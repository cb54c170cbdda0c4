# What programs do with widgets. Each `update` is a frame.

proc sentence {number} {
    set words {when the ferry reached its harbour nobody had noticed that seven gulls were missing}
    join [lrange $words 0 [expr {4 + $number % 10}]]
}

workload dialogs {
    for {set round 0} {$round < 40 * $scale} {incr round} {
        pack [set form [labelframe .form -text "Record $round"]] -fill both -expand 1
        for {set row 0} {$row < 12} {incr row} {
            grid [label $form.name$row -text "Field $row"] [entry $form.value$row] \
                [checkbutton $form.flag$row -text locked] [button $form.more$row -text ...] -sticky ew
            $form.value$row insert 0 [sentence $row]
        }
        update
        incr count [llength [grid slaves $form]]
        destroy $form
    }
    return $count
}

workload labels {
    for {set cell 0} {$cell < 200} {incr cell} {
        grid [label .cell$cell -textvariable ::reading($cell) -width 7 -relief sunken] \
            -row [expr {$cell / 10}] -column [expr {$cell % 10}]
    }
    for {set frame 0} {$frame < 200 * $scale} {incr frame} {
        for {set cell 0} {$cell < 200} {incr cell} {
            set ::reading($cell) [expr {$frame * $cell % 9973}]
        }
        update
    }
    .cell7 cget -text
}

workload large-tree {
    pack [ttk::treeview .tree -columns {size kind} -height 30]
    set count [expr {100000 * $scale}]
    for {set item 0} {$item < $count} {incr item} {
        .tree insert {} end -text "file $item" -values [list $item text]
    }
    for {set item 0} {$item < 300} {incr item} {
        .tree selection set [.tree insert {} [expr {$count / 2 + $item}] -text new]
        .tree see [.tree selection]
        update
    }
    .tree index [.tree selection]
}

workload resizing {
    grid [text .text -wrap word] [listbox .list] -sticky news
    grid [entry .entry] [button .button -text Send] -sticky ew
    grid columnconfigure . {0 1} -weight 1
    grid rowconfigure . 0 -weight 1
    for {set line 0} {$line < 100} {incr line} {
        .text insert end "[sentence $line] [sentence $line] [sentence $line]\n"
        .list insert end [sentence $line]
    }
    for {set frame 0} {$frame < 200 * $scale} {incr frame} {
        wm geometry . [expr {600 + $frame % 50 * 6}]x[expr {400 + $frame % 50 * 4}]
        update
    }
    winfo width .
}

workload listScrolling {
    pack [scrollbar .bar] -side right -fill y
    pack [listbox .list -width 80 -height 35 -yscrollcommand {.bar set}]
    for {set item 0} {$item < 50000 * $scale} {incr item} {
        .list insert end "$item [sentence $item]"
    }
    for {set item 0} {$item < 600} {incr item} {
        .list selection clear 0 end
        .list selection set $item
        .list see $item
        update
    }
    .list curselection
}

workload textScrolling {
    pack [scrollbar .bar] -side right -fill y
    pack [text .text -width 90 -height 40 -yscrollcommand {.bar set}]
    .text tag configure name -foreground firebrick
    for {set line 0} {$line < 5000 * $scale} {incr line} {
        .text insert end "line $line: " name "[sentence $line]\n"
    }
    for {set frame 0} {$frame < 1000 * $scale} {incr frame} {
        .text yview scroll 3 units
        update
    }
    .text index @0,0
}

workload textLog {
    pack [text .text -width 90 -height 30]
    for {set line 0} {$line < 2000 * $scale} {incr line} {
        .text insert end "$line [sentence $line]\n"
        if {$line >= 500} {
            .text delete 1.0 2.0
        }
        .text see end
        update
    }
    .text get 1.0 1.end
}

workload textHighlighting {
    pack [text .text -width 90 -height 40]
    for {set line 0} {$line < 10000 * $scale} {incr line} {
        .text insert end "[sentence $line]\n"
    }
    foreach word {ferry harbour nobody gulls} color {blue red darkgreen purple} {
        .text tag configure $word -foreground $color
        for {set at 1.0} {[set at [.text search -count length $word $at end]] ne ""} {append at +1c} {
            .text tag add $word $at "$at + $length chars"
        }
        update
    }
    llength [.text tag ranges harbour]
}

workload entryTyping {
    pack [entry .entry -width 60 -textvariable ::typed]
    update
    focus -force .entry
    for {set key 0} {$key < 4000 * $scale} {incr key} {
        event generate .entry [expr {$key % 50 < 26 ? "<Key-w>" : "<BackSpace>"}]
        update
    }
    string length $::typed
}

workload canvasSprites {
    pack [canvas .canvas -width 800 -height 600 -background black]
    for {set ball 0} {$ball < 200 * $scale} {incr ball} {
        lappend balls [.canvas create oval 0 0 0 0 -fill orange -outline white]
    }
    for {set frame 0} {$frame < 300} {incr frame} {
        foreach ball $balls {
            set x [expr {390 + 380 * sin($ball + $frame / 40.0)}]
            set y [expr {290 + 280 * cos($ball * 3 + $frame / 55.0)}]
            .canvas coords $ball $x $y [expr {$x + 20}] [expr {$y + 20}]
        }
        update
    }
    .canvas bbox all
}

workload canvasPlot {
    pack [canvas .canvas -width 800 -height 500 -background white]
    for {set frame 0} {$frame < 150 * $scale} {incr frame} {
        .canvas delete all
        for {set x 0} {$x < 800} {incr x 50} {
            .canvas create line $x 0 $x 480 -fill grey -dash {2 4}
            .canvas create text $x 490 -text [expr {$x + $frame}]
        }
        foreach color {red blue darkgreen} period {20.0 33.0 51.0} width {1 1 2} {
            set points {}
            for {set x 0} {$x < 800} {incr x 2} {
                lappend points $x [expr {240 + 200 * sin(($x + 3 * $frame) / $period)}]
            }
            .canvas create line $points -fill $color -width $width
        }
        update
    }
    llength [.canvas find all]
}

workload canvasPanning {
    pack [canvas .canvas -width 800 -height 600 -xscrollincrement 1 -yscrollincrement 1]
    for {set node 0} {$node < 5000 * $scale} {incr node} {
        set x [expr {$node % 70 * 80}]
        set y [expr {$node / 70 * 50}]
        .canvas create polygon $x $y [expr {$x + 60}] $y [expr {$x + 50}] [expr {$y + 30}] $x [expr {$y + 30}] \
            -fill wheat -outline black
        .canvas create text [expr {$x + 25}] [expr {$y + 15}] -text $node
    }
    for {set frame 0} {$frame < 300} {incr frame} {
        .canvas xview scroll 7 units
        .canvas yview scroll 4 units
        update
    }
    .canvas canvasx 0
}

workload photo {
    pack [label .view -image [image create photo picture -width 400 -height 300]]
    for {set line 0} {$line < 1500 * $scale} {incr line} {
        set row {}
        for {set x 0} {$x < 400} {incr x} {
            lappend row [format #%02x%02x%02x [expr {$x % 256}] [expr {$line % 256}] [expr {$x * $line % 256}]]
        }
        picture put [list $row] -to 0 [expr {$line % 300}]
        if {$line % 5 == 0} {
            update
        }
    }
    picture get 123 45
}

workload photoPixels {
    pack [canvas .canvas -width 400 -height 300]
    .canvas create image 0 0 -anchor nw -image [image create photo picture -width 400 -height 300]
    for {set dot 0} {$dot < 100000 * $scale} {incr dot} {
        picture put [lindex {red #008000 blue} [expr {$dot % 3}]] -to [expr {$dot % 400}] [expr {$dot / 400 % 300}]
        if {$dot % 400 == 0} {
            update
        }
    }
    picture get 12 34
}

workload dragging {
    pack [canvas .canvas -width 600 -height 400]
    for {set box 0} {$box < 1000} {incr box} {
        set x [expr {$box % 40 * 15}]
        set y [expr {$box / 40 * 16}]
        .canvas create rectangle $x $y [expr {$x + 12}] [expr {$y + 12}] -fill grey -activefill red -tags box
    }
    .canvas create oval 0 0 30 30 -fill blue -tags puck -state disabled
    .canvas bind box <Enter> {incr ::crossings}
    bind .canvas <Motion> {%W moveto puck %x %y}
    update
    for {set step 0} {$step < 3000 * $scale} {incr step} {
        event generate .canvas <Motion> -x [expr {$step * 3 % 590}] -y [expr {$step % 390}]
        update
    }
    return $::crossings
}

workload themedDialogs {
    for {set round 0} {$round < 40 * $scale} {incr round} {
        pack [set form [ttk::labelframe .form -text "Record $round"]] -fill both -expand 1
        for {set row 0} {$row < 12} {incr row} {
            grid [ttk::label $form.name$row -text "Field $row"] [ttk::entry $form.value$row] \
                [ttk::checkbutton $form.flag$row -text locked] [ttk::button $form.more$row -text ...] -sticky ew
            $form.value$row insert 0 [sentence $row]
        }
        update
        incr count [llength [grid slaves $form]]
        destroy $form
    }
    return $count
}

workload progress {
    pack [ttk::progressbar .bar -length 400 -variable ::done] [ttk::label .status -width 50] [ttk::button .stop -text Stop]
    for {set step 0} {$step < 3000 * $scale} {incr step} {
        set ::done [expr {$step % 100}]
        .status configure -text "Copying file $step"
        update
    }
    .status cget -text
}

workload tabs {
    pack [ttk::notebook .book]
    for {set page 0} {$page < 6} {incr page} {
        .book add [ttk::frame .book.page$page] -text "Page $page"
        for {set row 0} {$row < 15} {incr row} {
            grid [ttk::radiobutton .book.page$page.choice$row -text [sentence $row] -value $row] \
                [ttk::combobox .book.page$page.box$row] -sticky w
        }
    }
    for {set turn 0} {$turn < 300 * $scale} {incr turn} {
        .book select [expr {$turn % 6}]
        update
    }
    .book select
}

workload toplevels {
    for {set round 0} {$round < 150 * $scale} {incr round} {
        toplevel .note
        wm title .note "Note $round"
        pack [message .note.text -text [sentence $round]] [button .note.close -text Close]
        update
        incr sum [winfo reqwidth .note]
        destroy .note
    }
    return $sum
}

workload canvasCells {
    pack [canvas .canvas -width 640 -height 480]
    for {set cell 0} {$cell < 4800} {incr cell} {
        set x [expr {$cell % 80 * 8}]
        set y [expr {$cell / 80 * 8}]
        .canvas create rectangle $x $y [expr {$x + 8}] [expr {$y + 8}] -fill white -outline {}
    }
    for {set frame 0} {$frame < 60 * $scale} {incr frame} {
        for {set cell [expr {1 + $frame % 3}]} {$cell <= 4800} {incr cell 3} {
            .canvas itemconfigure $cell -fill [expr {($cell * $frame) % 7 < 3 ? "black" : "#e0e0ff"}]
        }
        update
    }
    .canvas itemcget 77 -fill
}

workload canvasShapes {
    pack [canvas .canvas -width 800 -height 600]
    for {set shape 0} {$shape < 500 * $scale} {incr shape} {
        set kite [.canvas create polygon 5 0 55 10 35 60 0 40 -fill gold -outline black]
        .canvas move $kite [expr {$shape * 37 % 750}] [expr {$shape * 91 % 550}]
    }
    for {set frame 0} {$frame < 60} {incr frame} {
        .canvas move all 1 0
        update
    }
    .canvas bbox all
}

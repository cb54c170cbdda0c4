# Megawidgets that hold the program's own widgets.

# A ring round an interior, with a tag that can be any widget.
mega::Class create ::mega::Group {
    method Build {} {
        next
        set ring [my AddComponent ring ttk::labelframe $interior.ring]
        $ring configure -labelwidget [my AddComponent tag ttk::label $ring.tag]
        pack $ring -fill both -expand 1
        set interior [my AddComponent childsite ttk::frame $ring.childsite -padding 4]
        # This keeps the ring's size up to date while the interior is away.
        grid [ttk::frame $ring.strut -height 4] -row 0 -column 0
        grid $interior -row 0 -column 0 -sticky nsew
        grid rowconfigure $ring 0 -weight 1
        grid columnconfigure $ring 0 -weight 1
        lower $ring.strut
    }

    method collapse {} {
        grid remove $interior
    }

    method expand {} {
        grid $interior
    }

    method toggle {} {
        my [expr {[winfo manager $interior] eq "" ? "expand" : "collapse"}]
    }
}

# Named pages behind tabs. A member's options are those of a ttk::notebook's tab.
mega::Class create ::mega::NoteBook {
    superclass Collection
    variable Raised Seen

    option -createcommand {}
    option -lowercommand {}
    option -raisecommand {}
    group Page

    method Build {} {
        next
        set Raised [set Seen {}]
        set notebook [my AddComponent notebook ttk::notebook $interior.notebook]
        pack $notebook -fill both -expand 1
        ttk::notebook::enableTraversal $notebook
        bind $notebook <<NotebookTabChanged>> [my Callback Turned]
    }

    method page {page} {
        my component [my Name $page]
    }

    method tab {page args} {
        my component notebook tab [my page $page] {*}$args
    }

    method getcurselection {} {
        if {[my component notebook select] ne ""} {
            lindex [my names] [my component notebook index current]
        }
    }

    method selectpage {page} {
        my component notebook select [my page $page]
        my Turned
    }

    method nextpage {} {
        my Turn 1
    }

    method previouspage {} {
        my Turn -1
    }

    method Turn {direction} {
        set count [llength [my names]]
        set start [lsearch -exact [my names] [my getcurselection]]
        for {set step 1} {$step < $count} {incr step} {
            set name [lindex [my names] [expr {($start + $step * $direction) % $count}]]
            if {[my tab $name -state] eq "normal"} {
                tailcall my selectpage $name
            }
        }
    }

    method Turned {} {
        set previous $Raised
        set name [my getcurselection]
        set page [my component notebook select]
        if {$page eq [lindex $previous 1]} {
            return
        }
        set Raised [list $name $page]
        if {[winfo exists [lindex $previous 1]]} {
            my Run -lowercommand [lindex $previous 0]
        }
        if {$page ne ""} {
            if {$page ni $Seen} {
                lappend Seen $page
                my Run -createcommand $name
            }
            my Run -raisecommand $name
        }
    }

    method Noun {} {
        return page
    }

    method MemberParent {} {
        my component notebook
    }

    method CreateMember {name path index settings} {
        set position [expr {$index < [llength [my names]] ? $index : "end"}]
        my AddFrame $name $path Page [list [my MemberParent] insert $position $path -text $name {*}$settings]
    }
}

# Named panes between sashes. A member's options are those of a panedwindow's pane, which unlike ttk's has -minsize.
mega::Class create ::mega::PanedWidget {
    superclass Collection

    option -command {}
    option -orient vertical -choices {horizontal vertical} -changed Orient
    group Pane

    method Build {} {
        next
        pack [my AddComponent panedwindow panedwindow $interior.panedwindow -borderwidth 0 -sashwidth 5 \
            -sashrelief raised] -fill both -expand 1
    }

    method pane {pane} {
        my component [my Name $pane]
    }

    method configurepane {pane args} {
        my component panedwindow paneconfigure [my pane $pane] {*}$args
    }

    method sizes {} {
        set size [expr {$options(-orient) eq "vertical" ? "height" : "width"}]
        lmap name [my names] {winfo $size [my component $name]}
    }

    method Orient {} {
        my component panedwindow configure -orient $options(-orient)
    }

    method Resized {} {
        my Run -command [my sizes]
    }

    method Noun {} {
        return pane
    }

    method MemberParent {} {
        my component panedwindow
    }

    method CreateMember {name path index settings} {
        set position [expr {$index < [llength [my names]] ? [list -before [my pane [lindex [my names] $index]]] : {}}]
        my AddFrame $name $path Pane [list [my MemberParent] add $path {*}$position {*}$settings]
        bind $path <Configure> [my Callback Schedule idle Resized]
        return $path
    }
}

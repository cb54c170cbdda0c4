# Finds the structure in a letter's plain text. parse gives a list of blocks, each a kind and its contents:
#
#   paragraph  its lines
#   table      its rows, each a list of cells
#   list       its items, each {marker text subitems}
#   pagebreak  nothing

namespace eval ::letter::markup {
    variable Bullets {* • + - – > |}
    variable Roman {(?=[ivxlcdm])m{0,3}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})}
    # Deeper items join this level, as LaTeX has no room for them.
    variable Deepest 5
}

# The mode is nested, flat, or none to leave lists as ordinary lines.
proc ::letter::markup::parse {text mode} {
    set lines [split [string map {\f \n\f\n} $text] \n]
    set blocks {}
    set kind blank
    set run {}
    foreach line [list {*}$lines \f] item [expr {$mode eq "none" ? {} : [Items $lines]}] {
        set next [Kind $line $item]
        # Empty lines do not end a list.
        if {$next eq "blank" && $kind eq "list"} {
            continue
        }
        if {$next ne $kind || ($next eq "paragraph" && [llength [heading $line]])} {
            switch -- $kind {
                paragraph - table {lappend blocks [list $kind $run]}
                list {lappend blocks [list list [Nest [Levels $run $mode]]]}
                pagebreak {lappend blocks pagebreak}
            }
            set kind $next
            set run {}
        }
        switch -- $kind {
            paragraph {lappend run $line}
            table {lappend run [lmap cell [split $line \t] {string trim $cell}]}
            list {lappend run $item}
        }
    }
    return $blocks
}

# If a line starts with a sub-heading, gives its style, its text and the rest of the line.
proc ::letter::markup::heading {line} {
    foreach {style pattern} {
        bold {^\*([^*\s][^*]*)\*(\s.*)?$} italic {^/([^/\s][^/]*)/(\s.*)?$} underline {^_([^_\s][^_]*)_(\s.*)?$}
    } {
        if {[regexp $pattern $line - title rest]} {
            return [list $style $title $rest]
        }
    }
}

# Splits a number at its decimal sign, or gives nothing if the cell is no number. A unit of a few letters may follow.
proc ::letter::markup::number {cell sign} {
    set grouping [dict get {, . . ,} $sign]
    set whole "\[-+−–\]?\[€$£\]? ?(?:\[0-9\]+|\[0-9\]{1,3}(?:\[$grouping' ’\u00a0\]\[0-9\]{3})+)"
    if {[regexp "^($whole)((?:\[$sign\](?:\[0-9\]+|\[-–—\]))?\\s?\[^0-9\\s.,\]{0,3})$" $cell - before after]} {
        return [list $before $after]
    }
}

proc ::letter::markup::Kind {line item} {
    if {$line eq "\f"} {
        return pagebreak
    } elseif {[string is space $line]} {
        return blank
    } elseif {[string first \t $line] >= 0} {
        return table
    }
    expr {[llength $item] ? "list" : "paragraph"}
}

# For each line {scheme marker text} if it is an item, and otherwise nothing.
#
# Many a sentence starts like an item: "I am", "3. Oktober". So a number counts only in company: that of another number
# of its scheme, which must be its neighbour if they have no punctuation, or if it has some, that of any item next to it.
proc ::letter::markup::Items {lines} {
    variable Bullets
    set markers {}
    set candidates [lmap line $lines {
        if {![regexp {^ *(\S+) +([^\t ][^\t]*)$} $line - marker text] || [set scheme [Scheme $marker $markers]] eq ""} {
            list
        } else {
            dict set markers $scheme $marker {}
            list $scheme $marker $text
        }
    }]
    set index -1
    lmap candidate $candidates {
        incr index
        lassign $candidate scheme marker
        set neighbours [list [lindex $candidates $index-1] [lindex $candidates $index+1]]
        if {$scheme eq "" || $marker in $Bullets} {
            set counts 1
        } elseif {[regexp {[<>().:-]$} $marker]} {
            set counts [expr {[dict size [dict get $markers $scheme]] > 1 || $neighbours ne {{} {}}}]
        } else {
            set kin [lsearch -all -inline -exact -index 0 [lsearch -all -inline -not $neighbours {}] $scheme]
            set counts [llength [lsearch -all -exact -not -index 1 $kin $marker]]
        }
        if {$counts} {set candidate}
    }
}

# A marker with each of its numbers replaced by the first of its kind, so that "(IV-2b)" gives "(I-1a)". It is empty
# for a word that is no marker. Earlier markers tell whether "i" is a letter, as it is after "h".
proc ::letter::markup::Scheme {marker earlier} {
    variable Bullets
    variable Roman
    if {$marker in $Bullets} {
        return $marker
    }
    set number {(?:[0-9]+[a-zA-Z]?|[a-zA-Z]+[0-9]*)}
    if {![regexp "^\[<>().:-\]?${number}(?:\[<>().:-\]$number)*\[<>().:-\]?$" $marker]} {
        return
    }
    set scheme ""
    foreach part [regexp -all -inline {[0-9]+|[a-zA-Z]+|.} $marker] {
        set upper [string is upper $part]
        if {[string is digit $part]} {
            append scheme 1
        } elseif {![string is alpha $part]} {
            append scheme $part
        } elseif {[string length $part] == 1 && (![string match -nocase {[ivx]} $part] || [Follows $marker $part $earlier])} {
            append scheme [expr {$upper ? "A" : "a"}]
        } elseif {($upper || [string is lower $part]) && [regexp -nocase ^$Roman$ $part]} {
            append scheme [expr {$upper ? "I" : "i"}]
        } else {
            return
        }
    }
    return $scheme
}

proc ::letter::markup::Follows {marker letter earlier} {
    set predecessor [string map [list $letter [format %c [expr {[scan $letter %c] - 1}]]] $marker]
    dict exists [dict merge {*}[dict values $earlier]] $predecessor
}

# Replaces each item's scheme by its depth: a new scheme opens a list, and one that is open returns to its own.
proc ::letter::markup::Levels {items mode} {
    variable Deepest
    set open {}
    lmap item $items {
        set scheme [lindex $item 0]
        if {$scheme ni $open} {
            lappend open $scheme
        }
        set open [lrange $open 0 [lsearch -exact $open $scheme]]
        lset item 0 [expr {$mode eq "flat" ? 1 : min([llength $open], $Deepest)}]
    }
}

proc ::letter::markup::Nest {items} {
    set starts [lsearch -all -exact -index 0 $items [lindex $items 0 0]]
    lmap start $starts next [lrange $starts 1 end] {
        set last [expr {$next eq "" ? "end" : $next - 1}]
        list {*}[lrange [lindex $items $start] 1 2] [Nest [lrange $items $start+1 $last]]
    }
}

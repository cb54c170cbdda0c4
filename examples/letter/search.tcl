# Incremental search in a text widget.
#
# Trail holds the steps of the search, each {term index}, from an empty term at the cursor. A longer term and each jump
# to a further hit add a step, and BackSpace takes the last one back.

mega::Class create ::letter::SearchBar {
    superclass ::mega::EntryField
    variable Trail LastTerm Missed

    option -endcommand {}
    option -label_text Search
    option -labelpos w
    option -text {} -fixed 1

    method Build {} {
        next
        set Trail [set LastTerm {}]
        my configure -modifiedcommand [my Callback Retyped] -command [my Callback end]
        bind [my component entry] <BackSpace> "if {\[[my Callback Back]\]} break"
        bind [my component entry] <Escape> [my Callback end]
        bind [my component entry] <F3> "[my Callback advance]; break"
        $options(-text) tag configure found -background yellow
        $options(-text) tag raise sel
    }

    method active {} {
        expr {[llength $Trail] > 0}
    }

    method begin {} {
        my clear
        set Trail [list [list "" [$options(-text) index insert]]]
        my Show
    }

    # Takes up the last term, or goes to the next hit. After a miss, it starts again from the top.
    method advance {} {
        lassign [lindex $Trail end] term index
        if {$term eq ""} {
            my setvalue $LastTerm
            my icursor end
            return
        }
        set hit [my Find $term [expr {$Missed ? "1.0" : "$index + 1 chars"}]]
        if {[llength $hit]} {
            lappend Trail [list $term [lindex $hit 0]]
            my Show
        } else {
            my ShowMiss 1
        }
    }

    method end {} {
        if {[my active]} {
            if {[my getvalue] ne ""} {
                set LastTerm [my getvalue]
            }
            set Trail {}
            my highlight
            my Run -endcommand
        }
    }

    # Marks every hit.
    method highlight {} {
        set text $options(-text)
        $text tag remove found 1.0 end
        set term [lindex $Trail end 0]
        if {$term eq ""} {
            return
        }
        set lengths {}
        foreach start [$text search -all -count lengths {*}[my Query $term] 1.0 end] length $lengths {
            $text tag add found $start "$start + $length chars"
        }
    }

    method Retyped {} {
        if {![my active]} {
            return
        }
        set term [my getvalue]
        while {![string equal -length [string length [lindex $Trail end 0]] [lindex $Trail end 0] $term]} {
            set Trail [lrange $Trail 0 end-1]
        }
        lassign [lindex $Trail end] shorter index
        if {$term ne $shorter} {
            lappend Trail [list $term [lindex [list {*}[my Find $term $index] $index] 0]]
        }
        my Show
    }

    # Tells whether BackSpace had a job other than shortening the term.
    method Back {} {
        if {[my getvalue] eq ""} {
            my end
        } elseif {[lindex $Trail end 0] eq [lindex $Trail end-1 0]} {
            set Trail [lrange $Trail 0 end-1]
            my Show
        } else {
            return 0
        }
        return 1
    }

    method Show {} {
        lassign [lindex $Trail end] term index
        set text $options(-text)
        set hit [if {$term ne ""} {my Find $term $index}]
        $text tag remove sel 1.0 end
        if {[llength $hit]} {
            $text tag add sel {*}$hit
        }
        $text mark set insert [lindex [list $index {*}$hit] end]
        $text see insert
        my highlight
        my ShowMiss [expr {$term ne "" && [llength $hit] == 0}]
    }

    method ShowMiss {missed} {
        set Missed $missed
        my configure -label_foreground [expr {$missed ? "red" : ""}]
    }

    # The start and end of the first hit from an index on, or nothing.
    method Find {term index} {
        set start [$options(-text) search -count length {*}[my Query $term] $index end]
        if {$start ne ""} {
            list $start "$start + $length chars"
        }
    }

    # Case matters only if the term has capitals. Hyphenation hints are passed over, and a straight quotation mark
    # stands for all of its kind.
    method Query {term} {
        set pieces [lmap char [split $term ""] {
            switch -- $char {
                \" {string cat {["„“”«»]}}
                ' {string cat {['‚‘’‹›]}}
                default {regsub {[][\\^$.|?*+(){}]} $char {\\&}}
            }
        }]
        list {*}[if {$term eq [string tolower $term]} {list -nocase}] -regexp -- [join $pieces \u00ad?]
    }
}

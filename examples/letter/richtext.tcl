# A text for writing prose: typographic characters as you type, tables whose tab stops follow their cells, and search.
#
# Its tags are derived from its characters after every change, so paste, undo and loading need no care of their own.

mega::Class create ::letter::RichText {
    superclass ::mega::ScrolledText
    variable Measured

    option -dashes 1 -type boolean
    option -font TkTextFont -changed SetFonts
    option -modifiedcommand {}
    option -quotes german -choices {danish english french german none swiss}
    option -tabgap 4m -type pixels -changed Decorate
    option -text_undo 1

    method Build {} {
        next
        set text [my component text]
        my AddComponent search letter::SearchBar $interior.search -text $text -endcommand [my Callback SearchEnded] \
            -hull_padding {0 4 0 0}
        $text tag configure hint -foreground #d04000
        $text tag configure pagebreak -background #c8d8f0
        $text tag configure underline -underline 1
        $text tag raise sel
        bind $text <Key> "if {\[[my Callback Typed] %A\]} break"
        bind $text <Control-Key> {# Left to the class.}
        bind $text <Alt-Key> {# Left to the class.}
        bind $text <Button-1> [my Callback component search end]
        bind $text <<Modified>> [my Callback Modified]
        foreach {key call} {
            Control-minus {type \u00ad} Control-l {type \f} Control-Alt-Key-2 {type \"} Control-Alt-quotedbl {type \"}
            Control-Alt-numbersign {type '} Control-Alt-apostrophe {type '} Control-y redo
            Control-a {tag add sel 1.0 end} F3 find
        } {
            bind $text <$key> "[mega::Verbatim [list $win {*}$call]]; break"
        }
    }

    # Replaces the text, and forgets the history of edits.
    method setvalue {value} {
        my component search end
        next $value
        my component text edit reset
        my component text mark set insert 1.0
        my component text see insert
        my Decorate
    }

    # Inserts characters as they are, in place of the selection.
    method type {characters} {
        tk::TextInsert [my component text] $characters
    }

    method undo {} {
        event generate [my component text] <<Undo>>
    }

    method redo {} {
        event generate [my component text] <<Redo>>
    }

    # Starts a search, or goes on with it.
    method find {} {
        set bar [my component search]
        if {[$bar active]} {
            $bar advance
        } else {
            grid $bar -row 2 -column 0 -columnspan 2 -sticky ew
            $bar begin
            # A window takes the focus only when it is mapped, and the next key may already be waiting.
            update idletasks
        }
        focus [$bar component entry]
    }

    method SearchEnded {} {
        focus [my component text]
        grid remove [my component search]
    }

    # Tells whether it has dealt with a key.
    method Typed {key} {
        set text [my component text]
        if {$key eq " "} {
            $text edit separator
        }
        if {$key ni {\" ' -} || [$text cget -state] eq "disabled"} {
            return 0
        }
        set replacing [tk::TextCursorInSelection $text]
        set start [expr {$replacing ? "sel.first" : "insert"}]
        set before [$text get "$start linestart" $start]
        if {$key ne "-" && $options(-quotes) ne "none"} {
            my type [letter::typography::quote $options(-quotes) $key $before]
            return 1
        }
        set dash [letter::typography::dash [string index $before end]]
        if {$key ne "-" || !$options(-dashes) || $replacing || $dash eq ""} {
            return 0
        }
        # Two steps, so that undo brings back what was typed.
        my type -
        $text edit separator
        $text replace "insert - 2 chars" insert $dash
        return 1
    }

    method Modified {} {
        if {[my component text edit modified]} {
            my component text edit modified 0
            my Schedule idle Decorate
            my Run -modifiedcommand
        }
    }

    method SetFonts {} {
        set text [my component text]
        $text configure -font $options(-font)
        $text tag configure bold -font [dict replace [font actual $options(-font)] -weight bold]
        $text tag configure italic -font [dict replace [font actual $options(-font)] -slant italic]
        set Measured {}
        my Decorate
    }

    method Decorate {} {
        set text [my component text]
        array set ranges {hint {} pagebreak {} bold {} italic {} underline {}}
        set tables {}
        set number 0
        set previous ""
        foreach line [split [my getvalue] \n] {
            incr number
            if {[string first \t $line] >= 0} {
                if {[string first \t $previous] < 0} {
                    set start $number
                }
                dict lappend tables $start $line
            } elseif {[llength [set heading [letter::markup::heading $line]]]} {
                lassign $heading style title
                lappend ranges($style) $number.0 $number.[expr {[string length $title] + 2}]
            }
            set previous $line
        }
        foreach {tag character} {hint \u00ad pagebreak \f} {
            foreach index [$text search -all $character 1.0 end] {
                lappend ranges($tag) $index [$text index "$index + 1 chars"]
            }
        }
        foreach {tag wanted} [array get ranges] {
            my Retag $tag $wanted
        }
        my LayOutTables $tables
        my component search highlight
    }

    # Gives each table, known by its first line, a tag with its tab stops.
    method LayOutTables {tables} {
        set text [my component text]
        set unused [lsearch -all -inline [$text tag names] table*]
        set known $Measured
        set Measured {}
        dict for {start lines} $tables {
            set tag table[incr count]
            set unused [lsearch -all -inline -exact -not $unused $tag]
            set stops [my TabStops $lines $known]
            my Retag $tag [list $start.0 [expr {$start + [llength $lines]}].0]
            if {[$text tag cget $tag -tabs] ne $stops} {
                $text tag configure $tag -tabs $stops -tabstyle tabular -wrap none
            }
        }
        if {[llength $unused]} {
            $text tag delete {*}$unused
        }
    }

    # Cells are measured by their font, so lines that are out of sight count too. Unchanged lines are not measured again.
    method TabStops {lines known} {
        set widest {}
        foreach line $lines {
            if {[dict exists $known $line]} {
                set widths [dict get $known $line]
            } else {
                set widths [lmap cell [lrange [split $line \t] 0 end-1] {font measure $options(-font) -displayof $win $cell}]
            }
            dict set Measured $line $widths
            set widest [lmap old $widest new $widths {tcl::mathfunc::max {*}$old {*}$new}]
        }
        set gap [expr {max(1, [winfo pixels $win $options(-tabgap)])}]
        lmap width $widest {incr stop [expr {$width + $gap}]}
    }

    method Retag {tag ranges} {
        set text [my component text]
        if {[$text tag ranges $tag] ne $ranges} {
            $text tag remove $tag 1.0 end
            if {[llength $ranges]} {
                $text tag add $tag {*}$ranges
            }
        }
    }
}

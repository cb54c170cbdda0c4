# Megawidgets that tell the user things in passing.

# A status line. It holds one message of each type, and shows the one of the highest priority.
mega::Class create ::mega::MessageBar {
    superclass ScrolledField
    variable Messages

    # For each type: its priority, the seconds for which it stays (0 is until replaced), and whether it rings the bell.
    option -messagetypes {
        systemerror {5 10 1} usererror {4 5 1} busy {3 0 0} systemevent {2 5 0} userevent {2 5 0} help {1 5 0} state {0 0 0}
    } -fixed 1 -type list
    option -silent 0 -type boolean

    method Build {} {
        next
        set Messages {}
    }

    # An empty text removes the type's message.
    method message {type text} {
        lassign [my Type $type] - seconds rings
        dict unset Messages $type
        my Cancel Expire $type
        if {$text ne ""} {
            dict set Messages $type $text
            if {$seconds > 0} {
                my Schedule [expr {round($seconds * 1000)}] Expire $type
            }
            if {$rings && !$options(-silent)} {
                bell -displayof $win
            }
        }
        my ShowFirst
    }

    method helpmessage {text} {
        my message help $text
    }

    # Removes the messages of a type and of all types below it.
    method resetmessages {type} {
        set limit [lindex [my Type $type] 0]
        set Messages [dict filter $Messages script {other -} {expr {[lindex [my Type $other] 0] > $limit}}]
        my ShowFirst
    }

    method Type {type} {
        set types $options(-messagetypes)
        dict get $types [tcl::prefix match -exact -message "message type" [dict keys $types] $type]
    }

    method Expire {type} {
        my message $type ""
    }

    # Of equal priorities the latest wins, as the sort is stable.
    method ShowFirst {} {
        set ranked [lmap {type text} $Messages {list [lindex [my Type $type] 0] $text}]
        my configure -text [lindex [lsort -real -index 0 $ranked] end 1]
    }
}

# Help for widgets, canvas items and text tags: a small window after a pause, and a line for a status bar at once.
mega::Class create ::mega::Balloon {
    superclass Archetype
    variable Anchor Help Tag

    option -initwait 500 -type integer
    option -state both -choices {balloon both none status}
    option -statuscommand {}
    option -xoffset 20 -type pixels
    option -yoffset 1 -type pixels

    method HullCreator {} {
        return toplevel
    }

    method Build {} {
        next
        set Help {}
        wm withdraw $win
        wm overrideredirect $win 1
        pack [my AddComponent label ttk::label $win.label -background lightyellow -foreground black -justify left \
            -relief solid -borderwidth 1 -padding {4 2} -font TkTooltipFont]
        set Tag Balloon[namespace tail [namespace current]]
        bind $Tag <Enter> "[my Callback Enter] %W {} %X %Y"
        bind $Tag <Leave> [my Callback Leave]
        bind $Tag <Button> [my Callback withdraw]
        bind $Tag <Key> [my Callback withdraw]
        bind $Tag <Destroy> "[my Callback Forget] %W"
    }

    destructor {
        if {[info exists Tag]} {
            foreach sequence [bind $Tag] {
                catch {bind $Tag $sequence {}}
            }
        }
        next
    }

    # The status line is the balloon's text, on one line, unless it is given.
    method bind {widget text {status ""}} {
        my Remember $widget {} $text $status
    }

    method tagbind {widget tag text {status ""}} {
        if {![dict exists $Help $widget [list $tag]]} {
            set bind [expr {[winfo class $widget] eq "Text" ? "tag bind" : "bind"}]
            $widget {*}$bind $tag <Enter> "+[mega::Verbatim [my Callback Enter $widget [list $tag]]] %X %Y"
            $widget {*}$bind $tag <Leave> +[my Callback Leave]
        }
        my Remember $widget [list $tag] $text $status
    }

    method unbind {widget} {
        my Silence $widget {}
    }

    method tagunbind {widget tag} {
        my Silence $widget [list $tag]
    }

    method withdraw {} {
        my Cancel Show
        wm withdraw $win
    }

    method showstatus {text} {
        if {$options(-state) in {both status}} {
            my Run -statuscommand $text
        }
    }

    # A part is a list of one tag, or empty for the widget itself.
    method Remember {widget part text status} {
        if {$Tag ni [bindtags $widget]} {
            bindtags $widget [linsert [bindtags $widget] 0 $Tag]
        }
        dict set Help $widget $part [list $text [mega::Either $status [string map {\n " "} $text]]]
        return
    }

    # The entry stays, to say that the bindings are in place.
    method Silence {widget part} {
        if {[dict exists $Help $widget $part]} {
            dict set Help $widget $part {}
            my Leave
        }
    }

    method Forget {widget} {
        dict unset Help $widget
        if {[winfo exists $win]} {
            my withdraw
        }
    }

    method Enter {widget part x y} {
        if {![dict exists $Help $widget $part] || [dict get $Help $widget $part] eq ""} {
            return
        }
        lassign [dict get $Help $widget $part] text status
        if {$text ne "" && $options(-state) in {both balloon}} {
            set span [list [expr {$y - 4}] 20]
            if {$part eq ""} {
                set x [winfo rootx $widget]
                set span [list [winfo rooty $widget] [winfo height $widget]]
            }
            my component label configure -text $text
            set Anchor [list $x {*}$span]
            my Schedule $options(-initwait) Show
        }
        my showstatus $status
    }

    method Leave {} {
        my withdraw
        my showstatus ""
    }

    # Shows the balloon below a span of the screen, or above it if there is no room.
    method Show {} {
        lassign $Anchor left top height
        update idletasks
        set gap [winfo pixels $win $options(-yoffset)]
        set x [expr {min($left + [winfo pixels $win $options(-xoffset)], [winfo screenwidth $win] - [winfo reqwidth $win])}]
        set y [expr {$top + $height + $gap}]
        if {$y + [winfo reqheight $win] > [winfo screenheight $win]} {
            set y [expr {$top - $gap - [winfo reqheight $win]}]
        }
        wm geometry $win +[expr {max(0, $x)}]+$y
        wm deiconify $win
        raise $win
    }
}

# The default bgerror: a dialog with the start of the message, which opens out to show the stack trace.

namespace eval ::tk::dialog::error {
    namespace export bgerror
    variable button

    # What the third button does once the trace is shown. Its command gets the trace. Either being empty removes it.
    option add *ErrorDialog.function.text [::tk::mc "Save To Log"] widgetDefault
    option add *ErrorDialog.function.command ::tk::dialog::error::SaveToLog widgetDefault
}

proc ::tk::dialog::error::bgerror {err} {
    set trace [expr {[info exists ::errorInfo] ? $::errorInfo : ""}]
    # Programs from before Tk 4.1 call their handler tkerror.
    set code [catch {::tkerror $err} result]
    if {$code != 1} {
        return -code $code $result
    }
    if {[catch {winfo exists .}] || ![::tk::IsWatched]} {
        puts stderr [expr {[string first $err $trace] == 0 ? $trace : $err}]
    } elseif {[Show $err $trace] == 1} {
        return -code break
    }
}

# Returns 0 for OK, 1 for skipping the errors that are waiting, and -1 if the dialog is destroyed.
proc ::tk::dialog::error::Show {message trace} {
    set w .bgerrorDialog
    ::tk::DialogWindow $w ErrorDialog [::tk::mc "Application Error"] [list $w.dismiss invoke]
    wm transient $w {}
    wm iconname $w ErrorDialog
    $w configure -background [ttk::style lookup . -background]
    pack [ttk::frame $w.bot] -side bottom -fill both
    pack [ttk::frame $w.top] -fill both -expand 1
    AddTrace $w.top.info $message\n$trace

    ttk::label $w.msg -text [::tk::mc {Error: %1$s} [Summary $message]] -justify left \
        -wraplength [expr {[winfo screenwidth $w] - [winfo pixels $w 9m] - 60}]
    ttk::label $w.bitmap -image ::tk::icons::error
    grid $w.bitmap -in $w.top -row 0 -column 0 -sticky ne -padx 3m -pady 3m
    grid $w.msg -in $w.top -row 0 -column 1 -sticky nsw -padx {0 3m} -pady 3m
    grid columnconfigure $w.top 1 -weight 1
    grid rowconfigure $w.top 1 -weight 1

    set answer ::tk::dialog::error::button
    ttk::button $w.ok -text [::tk::mc OK] -default active -command [list set $answer 0]
    ttk::button $w.dismiss -text [::tk::mc "Skip Messages"] -default normal -command [list set $answer 1]
    ttk::button $w.function -text [::tk::mc "Details >>"] -default normal -command ::tk::dialog::error::Details
    grid $w.ok $w.dismiss $w.function -in $w.bot -sticky ew -padx 10
    grid columnconfigure $w.bot all -weight 1
    bind $w <Return> [list $w.ok invoke]
    bind $w <Escape> [list $w.dismiss invoke]
    foreach button [list $w.dismiss $w.function] {
        bind $button <Return> {%W invoke; break}
    }

    ::tk::PlaceWindow $w
    raise $w
    ::tk::AwaitAnswer $w $w.ok $answer -1
}

# A message up to its first long line, and no more than five lines of it.
proc ::tk::dialog::error::Summary {message} {
    set lines [split $message \n]
    set shown [lrange $lines 0 4]
    set long [lsearch -regexp $shown {.{46}}]
    if {$long >= 0} {
        return [join [lreplace $shown $long end [string range [lindex $shown $long] 0 42]...] \n]
    }
    join [list {*}$shown [expr {[llength $lines] > 5 ? "..." : ""}]] \n
}

proc ::tk::dialog::error::AddTrace {frame trace} {
    ttk::frame $frame
    ::tk::text $frame.text -width 40 -height 10 -setgrid 1 -wrap char -yscrollcommand [list $frame.scroll set]
    pack [ttk::scrollbar $frame.scroll -command [list $frame.text yview]] -side right -fill y
    pack $frame.text -side left -fill both -expand 1
    $frame.text insert end $trace
    $frame.text mark set insert 1.0
    $frame.text configure -state disabled
    # A disabled text does not take the focus, without which its selection could not be copied.
    bind $frame.text <Button-1> {focus %W}
}

proc ::tk::dialog::error::Details {} {
    set w .bgerrorDialog
    grid $w.top.info -row 1 -column 0 -columnspan 2 -sticky news -padx 3m -pady 3m
    lassign [lmap name {text command} {option get $w.function $name {}}] label command
    if {$label eq "" || $command eq ""} {
        grid forget $w.function
    } else {
        $w.function configure -text $label -command [list {*}$command [$w.top.info.text get 1.0 end-1c]]
    }
}

proc ::tk::dialog::error::SaveToLog {text} {
    set types [lmap {name pattern} {"Log Files" .log "Text Files" .txt "All Files" *} {list [::tk::mc $name] $pattern}]
    set path [tk_getSaveFile -parent .bgerrorDialog -title [::tk::mc "Select Log File"] \
        -filetypes $types -defaultextension .log]
    if {$path eq ""} {
        return
    }
    try {
        set log [open $path w]
        try {
            puts -nonewline $log $text
        } finally {
            close $log
        }
    } on error {problem} {
        tk_messageBox -parent .bgerrorDialog -icon error -message $problem
    }
}

if {[namespace which ::bgerror] eq ""} {
    namespace eval :: {namespace import ::tk::dialog::error::bgerror}
}

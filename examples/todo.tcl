#!/usr/bin/env tswish
# A to-do list. It keeps nothing on disk: File > Print writes the list to standard output.

namespace eval todo {
    # Each task is a dict with a title and whether it is done.
    variable tasks {}
    variable draft ""
    variable summary ""
    variable colors {
        accent #2f6f8f  pressed #255a75  paper #ffffff  page #eef2f5  ink #1f2933  faded #8795a1  selected #d6e9f3
    }
}

proc todo::color {name} {
    variable colors
    dict get $colors $name
}

proc todo::add {title {isDone 0}} {
    variable tasks
    lappend tasks [dict create title $title done $isDone]
    refresh
    .body.list see end
}

proc todo::addDraft {} {
    variable draft
    if {[string trim $draft] ne ""} {
        add [string trim $draft]
    }
    set draft ""
}

proc todo::toggleSelected {} {
    variable tasks
    foreach index [.body.list curselection] {
        set task [lindex $tasks $index]
        lset tasks $index [dict replace $task done [expr {![dict get $task done]}]]
    }
    refresh
}

proc todo::removeSelected {} {
    variable tasks
    foreach index [lreverse [.body.list curselection]] {
        set tasks [lreplace $tasks $index $index]
    }
    .body.list selection clear 0 end
    refresh
}

proc todo::clearDone {} {
    variable tasks
    set tasks [lmap task $tasks {expr {[dict get $task done] ? [continue] : $task}}]
    refresh
}

proc todo::print {} {
    variable tasks
    foreach task $tasks {
        puts "\[[expr {[dict get $task done] ? "x" : " "}]\] [dict get $task title]"
    }
    flush stdout
}

proc todo::refresh {} {
    variable tasks
    variable rows [lmap task $tasks {
        format " %s  %s" [expr {[dict get $task done] ? "\u2611" : "\u2610"}] [dict get $task title]
    }]
    set index 0
    set open 0
    foreach task $tasks {
        set shade [color [expr {[dict get $task done] ? "faded" : "ink"}]]
        .body.list itemconfigure $index -foreground $shade -selectforeground $shade
        incr open [expr {![dict get $task done]}]
        incr index
    }
    variable summary "$open of [llength $tasks] left"
}

proc todo::buildMenus {} {
    menu .bar -relief flat -background [color page]
    .bar add cascade -label File -underline 0 -menu [menu .bar.file -tearoff 0]
    .bar.file add command -label Print -underline 0 -accelerator Ctrl+P -command todo::print
    .bar.file add separator
    .bar.file add command -label Quit -underline 0 -accelerator Ctrl+Q -command exit
    .bar add cascade -label Task -underline 0 -menu [menu .bar.task -tearoff 0]
    .bar.task add command -label "Mark done or undone" -underline 0 -command todo::toggleSelected
    .bar.task add command -label Remove -underline 0 -command todo::removeSelected
    .bar.task add command -label "Clear all done" -underline 0 -command todo::clearDone
    . configure -menu .bar
    bind . <Control-p> todo::print
    bind . <Control-q> exit
}

proc todo::flatButton {path text command} {
    button $path -text $text -command $command -relief flat -borderwidth 0 -highlightthickness 0 -padx 14 -pady 6 \
        -background [color accent] -foreground white -activebackground [color pressed] -activeforeground white
}

proc todo::buildWindow {} {
    wm title . "To do"
    . configure -background [color page]
    font create TodoHeading {*}[font configure TkDefaultFont] -size 17 -weight bold
    font create TodoText {*}[font configure TkDefaultFont] -size 11
    label .heading -text "Things to do" -font TodoHeading -anchor w -padx 16 -pady 14 \
        -background [color accent] -foreground white
    foreach row {.new .body .actions} {
        frame $row -background [color page]
    }
    set field [list -font TodoText -relief flat -background [color paper] -foreground [color ink] \
        -highlightthickness 1 -highlightbackground [color faded] -highlightcolor [color accent]]

    entry .new.title -textvariable todo::draft -borderwidth 4 {*}$field
    pack [flatButton .new.add Add todo::addDraft] -side right -padx {8 0} -fill y
    pack .new.title -fill both -expand 1

    listbox .body.list -listvariable todo::rows -width 38 -height 8 -selectmode extended -activestyle none \
        -borderwidth 4 -selectborderwidth 0 -selectbackground [color selected] -exportselection 0 \
        -yscrollcommand {.body.scroll set} {*}$field
    scrollbar .body.scroll -command {.body.list yview} -background [color page] -troughcolor [color selected]
    pack .body.scroll -side right -fill y
    pack .body.list -fill both -expand 1

    label .actions.summary -textvariable todo::summary -background [color page] -foreground [color ink]
    pack .actions.summary -side left
    pack [flatButton .actions.remove Remove todo::removeSelected] [flatButton .actions.done Done todo::toggleSelected] \
        -side right -padx {8 0}

    pack .heading -fill x
    pack .new -fill x -padx 16 -pady 12
    pack .actions -side bottom -fill x -padx 16 -pady 12
    pack .body -fill both -expand 1 -padx 16

    bind .new.title <Return> todo::addDraft
    bind .body.list <Double-1> todo::toggleSelected
    bind .body.list <Delete> todo::removeSelected
    focus .new.title
}

todo::buildMenus
todo::buildWindow
todo::add "Install tswish" 1
todo::add "Run an old wish script on it"
todo::add "Water the plants"

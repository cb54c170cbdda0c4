#!/usr/bin/env tswish
# A gallery of widgets, each page with its source beside it. The source can be edited and run again.
#
#   tswish gallery.tcl ?page?        where a page is named as its file is, without the number: "canvas"
#
# To add a page, put a file in pages/. They are listed in the order of their names. A page starts with a comment:
# "Family: Title" on the first line, and a description below. The rest fills the frame $w, and runs in a namespace of
# its own. Both are gone once another page is shown, so a page with a timer cancels that when $w is destroyed.

namespace eval gallery {
    variable folder [file dirname [file normalize [info script]]]
    # Each page's family, title, description and code, by its name.
    variable pages {}
    variable current {}
}

source [file join $gallery::folder look.tcl]
source [file join $gallery::folder highlight.tcl]

proc gallery::readPage {path} {
    set channel [open $path]
    fconfigure $channel -encoding utf-8
    set text [read $channel]
    close $channel
    if {![regexp {^# ([^:\n]+): ([^\n]+)\n((?:#[^\n]*\n)*)\n*(.*)$} $text -> family title description code]} {
        error "$path must start with \"# Family: Title\""
    }
    set description [string trim [regsub -all {\s*(?:^|\n)#\s*} $description " "]]
    dict create family $family title $title description $description code [string trimright $code]
}

proc gallery::readPages {} {
    variable folder
    variable pages
    foreach path [lsort -dictionary [glob -directory [file join $folder pages] *.tcl]] {
        dict set pages [regsub {^\d+-} [file rootname [file tail $path]] {}] [readPage $path]
    }
}

proc gallery::buildContents {frame} {
    variable pages
    ttk::frame $frame -style Contents.TFrame
    ttk::label $frame.name -style Contents.TLabel -text tswish
    ttk::treeview $frame.tree -style Contents.Treeview -show tree -selectmode browse -yscrollcommand [list $frame.y set]
    ttk::scrollbar $frame.y -style Contents.Vertical.TScrollbar -command [list $frame.tree yview]
    $frame.tree column #0 -width [font measure TkDefaultFont [string repeat 0 23]]
    $frame.tree tag configure family -foreground [color muted] -font GalleryFamily
    dict for {name page} $pages {
        set family [dict get $page family]
        if {![$frame.tree exists family:$family]} {
            $frame.tree insert {} end -id family:$family -text [string toupper $family] -open 1 -tags family
        }
        $frame.tree insert family:$family end -id $name -text [dict get $page title]
    }
    bind $frame.tree <<TreeviewSelect>> {gallery::show [lindex [%W selection] 0]}
    pack $frame.name -fill x
    pack $frame.y -side right -fill y
    pack $frame.tree -fill both -expand 1 -padx {3p 0}
    return $frame
}

proc gallery::buildStage {frame} {
    ttk::frame $frame -padding {15p 12p}
    ttk::label $frame.title -font GalleryTitle
    ttk::label $frame.description -style Description.TLabel -justify left
    ttk::frame $frame.room
    bind $frame.description <Configure> {%W configure -wraplength [expr {%w - 4}]}
    pack $frame.title $frame.description -fill x
    pack $frame.room -fill both -expand 1 -pady {12p 0}
    return $frame
}

proc gallery::buildSource {frame} {
    ttk::frame $frame -style Source.TFrame
    text $frame.text -font GalleryCode -wrap none -undo 1 -width 1 -height 1 -padx 9p -pady 9p \
        -borderwidth 0 -highlightthickness 0 -background [color night] -foreground [color code] \
        -insertbackground white -selectbackground [color accent] -selectforeground white \
        -xscrollcommand [list $frame.x set] -yscrollcommand [list $frame.y set]
    ttk::scrollbar $frame.x -style Source.Horizontal.TScrollbar -orient horizontal -command [list $frame.text xview]
    ttk::scrollbar $frame.y -style Source.Vertical.TScrollbar -command [list $frame.text yview]
    ttk::label $frame.hint -style Source.TLabel -text "Edit the source, then press Ctrl+Enter."
    ttk::button $frame.run -style Accent.TButton -text Run -command gallery::run
    grid $frame.text - $frame.y -sticky news
    grid $frame.x - -sticky ew
    grid $frame.hint $frame.run -sticky w -padx {9p 0} -pady 6p
    grid columnconfigure $frame 0 -weight 1
    grid rowconfigure $frame 0 -weight 1
    bind $frame.text <Control-Return> {gallery::run; break}
    bind $frame.text <<Modified>> {gallery::highlight %W; %W edit modified 0}
    return $frame
}

proc gallery::show {name} {
    variable pages
    variable current
    if {$name eq $current || ![dict exists $pages $name]} {
        return
    }
    if {$current ne ""} {
        dict set pages $current code [.source.text get 1.0 end-1c]
    }
    set current $name
    .contents.tree selection set [list $name]
    .contents.tree focus $name
    .stage.title configure -text [dict get $pages $name title]
    .stage.description configure -text [dict get $pages $name description]
    .source.text replace 1.0 end [dict get $pages $name code]
    .source.text mark set insert 1.0
    .source.text see 1.0
    .source.text edit reset
    run
}

# Runs the source in view. If that fails, the page shows why.
proc gallery::run {} {
    set w [freshPage]
    if {[catch {namespace eval ::page [.source.text get 1.0 end]} message]} {
        set w [freshPage]
        pack [ttk::label $w.problem -text $message -image ::tk::icons::error -compound left -wraplength 9c] -anchor w
    }
}

proc gallery::freshPage {} {
    set w .stage.room.page
    destroy $w
    if {[namespace exists ::page]} {
        namespace delete ::page
    }
    namespace eval ::page [list variable w $w]
    place [ttk::frame $w] -relwidth 1 -relheight 1
    return $w
}

proc gallery::main {{first {}}} {
    variable pages
    readPages
    if {$first ne "" && ![dict exists $pages $first]} {
        puts stderr "There is no page \"$first\". The pages are: [join [dict keys $pages] {, }]."
        exit 1
    }
    defineLook
    wm title . "tswish gallery"
    set width [expr {min([winfo pixels . 900p], [winfo screenwidth .] - 20)}]
    wm geometry . ${width}x[expr {min([winfo pixels . 525p], [winfo screenheight .] - 60)}]
    ttk::panedwindow .panes -orient horizontal
    .panes add [buildStage .stage] -weight 1
    .panes add [buildSource .source] -weight 1
    pack [buildContents .contents] -side left -fill y
    pack .panes -fill both -expand 1
    foreach pane [.panes panes] {
        $pane configure -width [expr {$width * 2 / 5}]
        pack propagate $pane 0
        grid propagate $pane 0
    }
    show [expr {$first eq "" ? [lindex [dict keys $pages] 0] : $first}]
    focus .contents.tree
    update idletasks
    .contents.tree see [.contents.tree focus]
}

gallery::main {*}[lrange $argv 0 0]

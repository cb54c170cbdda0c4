# The window that the dialogs for files and for directories share, and its view of the file system.
#
# A dialog's state is in the array ::tk::dialog::file::NAME, after its window. Beside its options that has:
#   selectPath                    the directory in view, which lasts from one use of the dialog to the next
#   filter                        the patterns of the files to list
#   icons, ent, okBtn, cancelBtn  its widgets

::tk::SourceLibFile file-icons

namespace eval ::tk::dialog::file {
    namespace path ::tk
    # Programs set these: whether hidden files are listed, and whether the user has a checkbutton to change that.
    variable showHiddenVar [expr {[info exists showHiddenVar] ? $showHiddenVar : 1}]
    variable showHiddenBtn [expr {[info exists showHiddenBtn] ? $showHiddenBtn : 0}]
}

proc ::tk::dialog::file::State {w} {
    return ::tk::dialog::file::[winfo name $w]
}

# Reads the options of the dialog called `name`, and returns the path that its window is to have.
proc ::tk::dialog::file::Configure {name defaults arguments} {
    upvar #0 ::tk::dialog::file::$name data
    DialogOptions ::tk::dialog::file::$name [dict merge {-initialdir {} -title {}} $defaults] $arguments
    if {$data(-initialdir) ne ""} {
        set data(selectPath) $data(-initialdir)
    }
    if {![info exists data(selectPath)] || ![file isdirectory $data(selectPath)]} {
        set data(selectPath) [pwd]
    }
    set data(selectPath) [RealDirectory $data(selectPath)]
    set data(filter) {}
    ChildPath $data(-parent) $name
}

# `texts` has the labels of the entry, the OK button and the checkbutton. `accept` is the OK button's command.
proc ::tk::dialog::file::Build {w class texts accept} {
    DialogWindow $w $class {} [list $w.contents.f2.cancel invoke]
    upvar #0 [State $w] data
    wm title $w [expr {$data(-title) eq "" ? [mc [dict get $texts title]] : $data(-title)}]
    pack [ttk::frame $w.contents] -fill both -expand 1
    pack [BuildPathBar $w $w.contents.f1] -fill x -pady 4
    set data(icons) [::tk::IconList $w.contents.icons -command $accept]
    pack [BuildControls $w $w.contents.f2 $texts $accept] -side bottom -fill x -pady 4
    pack $data(icons) -fill both -expand 1 -padx 4 -pady 1
    BindCommand $w <Escape> $data(cancelBtn) invoke
}

proc ::tk::dialog::file::BuildPathBar {w bar} {
    ttk::frame $bar
    DialogLabel ttk::label $bar.lab &Directory: $bar.menu
    ttk::menubutton $bar.menu -textvariable [State $w](selectPath) -menu $bar.menu.menu -direction flush -takefocus 1
    ::menu $bar.menu.menu -tearoff 0
    ttk::button $bar.up -image ::tk::icons::parentFolder -command [namespace code [list UpDirCmd $w]]
    pack $bar.up -side right -fill both -padx 4
    pack $bar.lab -side left -fill both -padx 4
    pack $bar.menu -fill both -expand 1 -padx 4
    return $bar
}

proc ::tk::dialog::file::BuildControls {w frame texts accept} {
    variable showHiddenBtn
    upvar #0 [State $w] data
    ttk::frame $frame
    DialogLabel ttk::label $frame.lab [dict get $texts entry] $frame.ent -anchor e
    set data(ent) [ttk::entry $frame.ent]
    set data(hiddenBtn) [AmpWidget ttk::checkbutton $frame.hidden -text [mc [dict get $texts hidden]] \
        -variable ::tk::dialog::file::showHiddenVar -command [namespace code [list Update $w]]]
    set data(okBtn) [AmpWidget ttk::button $frame.ok -text [mc [dict get $texts ok]] -default active -command $accept]
    set data(cancelBtn) [AmpWidget ttk::button $frame.cancel -text [mc &Cancel] -default normal \
        -command {set ::tk::Priv(selectFilePath) {}}]

    grid $frame.lab $data(ent) $data(okBtn) -sticky ew -padx 4 -pady 3
    grid configure $data(ent) -padx 2
    grid $data(cancelBtn) -row 1 -column 2 -sticky ew -padx 4
    grid columnconfigure $frame 1 -weight 1
    if {$showHiddenBtn} {
        grid $data(hiddenBtn) -row [dict get $texts hiddenRow] -column 0 -columnspan 2 -sticky ew -padx 4
    }

    # What is typed counts for more than an earlier choice in the list.
    BindCommand $data(ent) <FocusIn> $data(icons) selection clear 0 end
    BindCommand $data(ent) <Return> $data(okBtn) invoke
    bind $data(ent) <Tab> {if {[::tk::dialog::file::Complete [winfo toplevel %W]]} break}
    return $frame
}

# Shows the dialog, with `text` in its entry, and returns what is chosen.
proc ::tk::dialog::file::Run {w text} {
    upvar #0 [State $w] data
    Update $w
    SetEntry $w $text
    $data(ent) selection range 0 end
    PlaceWindow $w widget $data(-parent)
    # The window keeps its size, however long the path gets.
    if {![info exists data(size)]} {
        set data(size) [winfo reqwidth $w]x[winfo reqheight $w]
    }
    wm geometry $w $data(size)
    bind $w.contents <Configure> {set [::tk::dialog::file::State [winfo toplevel %W]](size) %wx%h}
    AwaitAnswer $w $data(ent) ::tk::Priv(selectFilePath) {}
}

proc ::tk::dialog::file::SetEntry {w text} {
    upvar #0 [State $w] data
    $data(ent) delete 0 end
    $data(ent) insert 0 $text
    $data(ent) xview moveto 1
}

proc ::tk::dialog::file::Warn {w message args} {
    tk_messageBox -parent $w -type ok -icon warning -message [mc $message {*}$args]
}

# Goes to a directory, or says why it cannot.
proc ::tk::dialog::file::SetPath {w path} {
    upvar #0 [State $w] data
    if {[file exists $path] && !([file readable $path] && [file executable $path])} {
        Warn $w "Cannot change to the directory \"%1\$s\".\nPermission denied." $path
        return
    }
    set data(selectPath) [RealDirectory $path]
    Update $w
}

proc ::tk::dialog::file::UpDirCmd {w} {
    SetPath $w [file dirname [set [State $w](selectPath)]]
}

# Lists the directory in view.
proc ::tk::dialog::file::Update {w} {
    upvar #0 [State $w] data
    $data(icons) deleteall
    $data(icons) add ::tk::icons::folder [Folders $data(selectPath)]
    $data(icons) add ::tk::icons::file [Files $data(selectPath) $data(filter)]

    set menu $w.contents.f1.menu.menu
    $menu delete 0 end
    set path {}
    foreach part [file split $data(selectPath)] {
        set path [file join $path $part]
        $menu add command -label $path -command [namespace code [list SetPath $w $path]]
    }
    event generate $w <<DirectoryListed>>
}

# The names that are selected in the list.
proc ::tk::dialog::file::Selected {w} {
    set list [set [State $w](icons)]
    lmap index [$list selection get] {$list get $index}
}

# Completes the name in the entry as far as it is certain. Returns whether there was anything to add.
proc ::tk::dialog::file::Complete {w} {
    upvar #0 [State $w] data
    set text [$data(ent) get]
    regexp {^(.*/)?([^/]*)$} $text -> folder start
    if {$start eq "" || [catch {Resolve $w $folder} path]} {
        return 0
    }
    set names [concat [lmap name [Folders $path] {string cat $name /}] [Files $path $data(filter)]]
    set longest [tcl::prefix longest $names $start]
    if {[string length $longest] <= [string length $start]} {
        return 0
    }
    SetEntry $w $folder$longest
    return 1
}

# The full path for a name that the user has typed. It may start with ~, or with an environment variable.
proc ::tk::dialog::file::Resolve {w text} {
    set folder [set [State $w](selectPath)]
    if {![file exists [JoinFile $folder $text]]} {
        if {[regexp {^\$(\w+)(/.*)?$} $text -> name rest] && [info exists ::env($name)]} {
            set text $::env($name)$rest
        }
        return [file normalize [file join $folder $text]]
    }
    file normalize [JoinFile $folder $text]
}

# Like `file join`, but a name that starts with a tilde is only a name.
proc ::tk::dialog::file::JoinFile {path file} {
    file join $path [expr {[string match ~* $file] ? "./$file" : $file}]
}

# A directory's path without links, as pwd would give it there.
proc ::tk::dialog::file::RealDirectory {path} {
    file dirname [file normalize [file join $path _]]
}

proc ::tk::dialog::file::Folders {path} {
    Listing $path d *
}

proc ::tk::dialog::file::Files {path patterns} {
    Listing $path {f b c p s} $patterns
}

# The sorted names in a directory that have one of the types and match one of the patterns.
proc ::tk::dialog::file::Listing {path types patterns} {
    variable showHiddenVar
    set found {}
    foreach pattern $patterns {
        foreach hidden [expr {$showHiddenVar ? {{} hidden} : {{}}}] {
            # A pattern that is malformed, or a directory that has gone, lists nothing.
            catch {lappend found {*}[glob -nocomplain -tails -directory $path -types [concat $types $hidden] -- $pattern]}
        }
    }
    set names [lmap name $found {
        if {$name in {. ..}} continue
        regsub {^\./~} $name ~
    }]
    lsort -dictionary -unique $names
}

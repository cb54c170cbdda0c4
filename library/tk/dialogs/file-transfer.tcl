# What the file dialogs gain in a bundled program, whose files are in the page: a way to the user's own.

namespace eval ::tk::dialog::file {
    variable isDownloading 1
}

proc ::tk::dialog::file::AddTransfer {w} {
    set path $w.contents.f2.transfer
    if {[set [State $w](type)] eq "open"} {
        AmpWidget ttk::button $path -text [mc "&Upload from This Device..."] -command [namespace code [list Upload $w]]
    } else {
        AmpWidget ttk::checkbutton $path -text [mc "Down&load to this device"] \
            -variable ::tk::dialog::file::isDownloading
    }
    grid $path -row 3 -column 1 -sticky w -pady 3
}

proc ::tk::dialog::file::Upload {w} {
    set isMultiple [set [State $w](-multiple)]
    set paths [::tswish::page upload {*}[expr {$isMultiple ? "-multiple" : ""}]]
    if {[llength $paths] && [winfo exists $w]} {
        Done $w [expr {$isMultiple ? $paths : [lindex $paths 0]}]
    }
}

# The program has yet to write the file, and may do so again and again.
proc ::tk::dialog::file::FollowSavedFile {path} {
    variable isDownloading
    ::tswish::DownloadWhenSaved $path $isDownloading
}

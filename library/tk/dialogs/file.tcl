# tk_getOpenFile and tk_getSaveFile.

auto_load ::tk::dialog::file::Build
::tk::SourceLibFile dialogs/file-transfer

# `type` is open or save.
proc ::tk::dialog::file:: {type args} {
    variable __tk_filedialog
    upvar 0 __tk_filedialog data
    set defaults {-defaultextension {} -filetypes {} -initialfile {} -typevariable {}}
    set data(-multiple) 0
    dict set defaults {*}[expr {$type eq "open" ? {-multiple 0} : {-confirmoverwrite 1}}]
    set w [Configure __tk_filedialog $defaults $args]
    set types [::tk::FDGetFileTypes $data(-filetypes)]
    set data(-multiple) [expr {bool($data(-multiple))}]
    set data(type) $type

    Build $w TkFDialog [dict create \
        title [expr {$type eq "open" ? "Open" : "Save As"}] \
        entry [expr {$data(-multiple) ? "File &names:" : "File &name:"}] \
        ok [ActionLabel $type] \
        hidden "Show &Hidden Files and Directories" hiddenRow 2 \
    ] [namespace code [list OkCmd $w]]
    $data(icons) configure -multiple $data(-multiple)
    BindCommand $data(icons) <<ListboxSelect>> ::tk::dialog::file::ListBrowse $w
    BindCommand $w <<DirectoryListed>> ::tk::dialog::file::ListBrowse $w
    bind $data(ent) <FocusIn> {+::tk::dialog::file::ListBrowse [winfo toplevel %W]}
    AddTypes $w $types
    if {[IsInPage]} {
        AddTransfer $w
    }

    set initial $data(-initialfile)
    Run $w [expr {$data(-multiple) && $initial ne "" ? [list $initial] : $initial}]
}

proc ::tk::dialog::file::IsInPage {} {
    expr {[package provide tswish::page] ne ""}
}

proc ::tk::dialog::file::ActionLabel {type} {
    expr {$type eq "open" ? "&Open" : "&Save"}
}

# Adds the menu of file types, and picks the one that -typevariable names, or else the first.
proc ::tk::dialog::file::AddTypes {w types} {
    upvar #0 [State $w] data
    set frame $w.contents.f2
    set state [expr {[llength $types] ? "normal" : "disabled"}]
    DialogLabel ttk::label $frame.lab2 "Files of &type:" $frame.menu -anchor e -state $state
    set data(typeMenuBtn) [ttk::menubutton $frame.menu -menu $frame.menu.m -state $state]
    set data(typeMenu) [::menu $frame.menu.m -tearoff 0]
    raise $frame.menu $data(ent)
    grid $frame.lab2 -row 1 -column 0 -sticky ew -padx 4
    grid $frame.menu -row 1 -column 1 -sticky ew

    array set data [list filter * typeName {} extension $data(-defaultextension)]
    set names [dict keys [concat {*}[lmap type $data(-filetypes) {list [lindex $type 0] {}}]]]
    foreach name $names type $types {
        $data(typeMenu) add command -label [lindex $type 0] \
            -command "[namespace code [list SetType $w $name {*}$type]]; [namespace code [list Update $w]]"
    }
    if {[llength $types]} {
        upvar #0 $data(-typevariable) wanted
        set index [expr {$data(-typevariable) ne "" && [info exists wanted] ? [lsearch -exact $names $wanted] : 0}]
        set index [expr {max(0, $index)}]
        SetType $w [lindex $names $index] {*}[lindex $types $index]
    }
}

# Without -defaultextension, a name that has no extension gets the type's first.
proc ::tk::dialog::file::SetType {w name label patterns} {
    upvar #0 [State $w] data
    array set data [list typeName $name filter $patterns]
    $data(typeMenuBtn) configure -text $label
    if {$data(-defaultextension) eq ""} {
        set data(extension) [string range [lsearch -inline -regexp $patterns {^\*\.\w+$}] 1 end]
    }
}

# The one directory that is selected in the list, if that is the whole selection.
proc ::tk::dialog::file::SelectedFolder {w} {
    set names [Selected $w]
    set path [JoinFile [set [State $w](selectPath)] [lindex $names 0]]
    if {[llength $names] == 1 && [file isdirectory $path]} {
        return $path
    }
}

# Copies the names of the selected files into the entry. While a directory is selected, the button would open it.
proc ::tk::dialog::file::ListBrowse {w} {
    upvar #0 [State $w] data
    SetAmpText $data(okBtn) [mc [ActionLabel [expr {[SelectedFolder $w] eq "" ? $data(type) : "open"}]]]
    set files [lmap name [Selected $w] {
        if {[file isdirectory [JoinFile $data(selectPath) $name]]} continue
        set name
    }]
    if {[llength $files]} {
        SetEntry $w [expr {$data(-multiple) ? $files : [lindex $files 0]}]
    }
}

proc ::tk::dialog::file::OkCmd {w} {
    upvar #0 [State $w] data
    if {[set folder [SelectedFolder $w]] ne ""} {
        SetPath $w $folder
        return
    }
    set text [$data(ent) get]
    set names [list $text]
    if {$data(-multiple) && [string is list $text] && ![file exists [JoinFile $data(selectPath) $text]]} {
        set names $text
    }
    set paths {}
    foreach name $names {
        lappend paths [set path [VerifyFileName $w $name]]
        if {$path eq ""} {
            return
        }
    }
    if {[llength $paths]} {
        Done $w [expr {$data(-multiple) ? $paths : [lindex $paths 0]}]
    }
}

# The path of the file that a name stands for. For anything else, such as a directory or a pattern, this does what
# that calls for and returns nothing.
proc ::tk::dialog::file::VerifyFileName {w name} {
    upvar #0 [State $w] data
    if {$name eq ""} {
        return
    }
    if {[catch {Resolve $w $name} path]} {
        Warn $w {Invalid file name "%1$s".} $name
        return
    }
    set isPattern [expr {![file exists $path] && [regexp {[*?]} [file tail $path]]}]
    if {[file isdirectory $path]} {
        SetEntry $w {}
        SetPath $w $path
    } elseif {![file isdirectory [file dirname $path]]} {
        Warn $w {Directory "%1$s" does not exist.} [file dirname $path]
    } elseif {$isPattern} {
        set data(filter) [list [file tail $path]]
        SetPath $w [file dirname $path]
    } else {
        return [Confirm $w $path]
    }
    return
}

# A file to open must exist, and one to save is overwritten only with consent. Returns the path, with its extension.
proc ::tk::dialog::file::Confirm {w path} {
    upvar #0 [State $w] data
    set isOpening [expr {$data(type) eq "open"}]
    if {[file extension $path] eq "" && !($isOpening && [file exists $path])} {
        append path $data(extension)
    }
    if {$isOpening && ![file exists $path]} {
        Warn $w {File "%1$s"  does not exist.} $path
        return
    }
    if {!$isOpening && $data(-confirmoverwrite) && [file exists $path]} {
        set question [mc "File \"%1\$s\" already exists.\nDo you want to overwrite it?" $path]
        if {[tk_messageBox -parent $w -type yesno -icon warning -message $question] ne "yes"} {
            return
        }
    }
    return $path
}

proc ::tk::dialog::file::Done {w result} {
    upvar #0 [State $w] data
    if {$data(-typevariable) ne "" && [llength $data(-filetypes)]} {
        uplevel #0 [list set $data(-typevariable) $data(typeName)]
    }
    if {$data(type) eq "save" && [IsInPage]} {
        FollowSavedFile $result
    }
    set ::tk::Priv(selectFilePath) $result
}

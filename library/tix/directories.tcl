# Choosing a directory: tixDirList, tixDirTree, and the box and dialog around the list. An entry's path in the HList is
# that of its directory.

proc tix::subdirectories {directory} {
    upvar 1 data data
    if {$data(-dircmd) ne ""} {
        return [uplevel #0 $data(-dircmd) [list $directory $data(-showhidden)]]
    }
    namesIn $directory d * $data(-showhidden)
}

# A directory and those above it, from the top down.
proc tix::lineage {directory} {
    set path {}
    list / {*}[lmap name [split [string trim $directory /] /] {append path / $name}]
}

proc tix::addFolder {hlist path icon args} {
    set name [expr {$path eq "/" ? "/" : [lindex [split $path /] end]}]
    $hlist add $path -itemtype imagetext -text $name -image [tix getimage $icon] {*}$args
}

set tix::directoryOptions {
    {-browsecmd browseCmd BrowseCmd {}}
    {-command command Command {}}
    {-dircmd dirCmd DirCmd {}}
    {-disablecallback disableCallback DisableCallback 0 tixVerifyBoolean}
    {-showhidden showHidden ShowHidden 0 tixVerifyBoolean}
    {-value value Value {}}
}

tixWidgetClassEx tixDirList {
    -superclass tixScrolledHList
    -classname TixDirList
    -method {chdir}
    -forcecall {-value}
    -configspec {$tix::directoryOptions {-root root Root {}} {-rootname rootName RootName {}}}
    -alias {{-directory -value}}
    -default {{.borderWidth 1} {*hlist.indent 7} {*hlist.drawBranch 0} {*hlist.wideSelection 0} {*hlist.padY 0} {*hlist.itemType imagetext}}
}

tix::method tixDirList ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    $data(w:hlist) configure -separator / -selectmode single -browsecmd [callback Browsed] -command [callback Invoked]
}

tix::method tixDirList config-value {value} {
    my chdir $value
    return stored
}

tix::changed tixDirList {-dircmd -root -rootname -showhidden} {
    my List
}

tix::method tixDirList chdir {directory} {
    set data(-value) [set data(listed) [absolute $directory $data(-root)]]
    my List
    announce $data(-value)
    return
}

# Lists the directory with its children below it, and above it its ancestors as far as the -root. Those beyond the
# root are left out of the paths too.
tix::method tixDirList List {} {
    set hlist $data(w:hlist)
    set root [absolute $data(-root) /]
    if {$root ni [lineage $data(listed)]} {
        set data(-value) [set data(listed) $root]
    }
    set data(prefix) [string trimright $root /]
    set current /[string trimleft [string range $data(listed) [string length $root] end] /]
    $hlist delete all
    foreach path [lineage $current] {
        addFolder $hlist $path [expr {$path eq $current ? "act_fold" : "openfold"}]
    }
    $hlist entryconfigure / -text [expr {$data(-rootname) eq "" ? $root : $data(-rootname)}]
    foreach name [subdirectories $data(listed)] {
        addFolder $hlist [childPath $current $name] folder
    }
    $hlist anchor set $current
    $hlist selection set $current
    $hlist see $current
}

tix::method tixDirList Browsed {entry} {
    notify -browsecmd [set data(-value) [absolute $data(prefix)$entry]]
}

tix::method tixDirList Invoked {entry} {
    my chdir $data(prefix)$entry
}

tixWidgetClassEx tixDirTree {
    -superclass tixVTree
    -classname TixDirTree
    -method {activate chdir refresh}
    -forcecall {-value}
    -configspec {$tix::directoryOptions}
    -alias {{-directory -value}}
    -default {{*hlist.padX 3} {*hlist.padY 0}}
}

tix::method tixDirTree ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    $data(w:hlist) configure -separator / -selectmode single
}

tix::method tixDirTree config-value {value} {
    my chdir $value
    return stored
}

tix::changed tixDirTree {-dircmd -showhidden} {
    my refresh
}

# The directories above the new one show only the way to it, until they are opened.
tix::method tixDirTree chdir {directory} {
    set hlist $data(w:hlist)
    set data(-value) [absolute $directory]
    foreach path [lineage $data(-value)] {
        if {![$hlist info exists $path]} {
            addFolder $hlist $path openfold
            my setmode $path open
        }
        $hlist show entry $path
    }
    my Unfold $data(-value)
    $hlist entryconfigure $data(-value) -image [tix getimage act_fold]
    $hlist anchor set $data(-value)
    $hlist see $data(-value)
}

tix::method tixDirTree refresh {{directory {}}} {
    $data(w:hlist) delete all
    my chdir $data(-value)
}

tix::method tixDirTree activate {directory} {
    my chdir $directory
    announce $data(-value)
}

# Reads a directory afresh. The branches that are still there keep their state.
tix::method tixDirTree Unfold {entry} {
    set hlist $data(w:hlist)
    set paths [lmap name [subdirectories $entry] {childPath $entry $name}]
    foreach child [$hlist info children $entry] {
        if {$child ni $paths && $child ni [lineage $data(-value)]} {
            $hlist delete entry $child
        }
    }
    set place {}
    foreach path [lreverse $paths] {
        if {![$hlist info exists $path]} {
            addFolder $hlist $path folder {*}$place
            my setmode $path [expr {[subdirectories $path] eq "" ? "none" : "open"}]
        }
        set place [list -before $path]
    }
    tixChainMethod $w Unfold $entry
    my setmode $entry [expr {[$hlist info children $entry] eq "" ? "none" : "close"}]
    $hlist entryconfigure $entry -image [tix getimage openfold]
}

tix::method tixDirTree Fold {entry} {
    tixChainMethod $w Fold $entry
    $data(w:hlist) entryconfigure $entry -image [tix getimage folder]
}

tix::method tixDirTree Browsed {entry} {
    notify -browsecmd [set data(-value) $entry]
}

tix::method tixDirTree Invoked {entry} {
    my Toggle $entry
    announce [set data(-value) $entry]
}

# A ComboBox for paths. What is typed is relative to its -directory.
tixWidgetClass tixFileComboBox {
    -superclass tixPrimitive
    -classname TixFileComboBox
    -method {invoke}
    -forcecall {-directory -text}
    -configspec {{-command command Command {}} {-directory directory Directory {}} {-text text Text {}}}
}

tix::method tixFileComboBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:combo) [tixComboBox $w.combo -editable 1 -history 1 -anchor e -command [callback Entered]]
    pack $w.combo -fill both -expand 1
    my PassFocusTo $w.combo
}

tix::changed tixFileComboBox -directory {
    set data(-directory) [absolute $value]
}

tix::changed tixFileComboBox -text {
    tixSetSilent $w.combo $value
}

tix::method tixFileComboBox invoke {} {
    $w.combo invoke
}

tix::method tixFileComboBox Entered {text} {
    $w configure -text [absolute $text $data(-directory)]
    notify -command $data(-text)
}

tixWidgetClass tixDirSelectBox {
    -superclass tixPrimitive
    -classname TixDirSelectBox
    -forcecall {-value -label}
    -configspec {
        {-command command Command {}}
        {-disablecallback disableCallback DisableCallback 0 tixVerifyBoolean}
        {-label label Label Directory:}
        {-value value Value {}}
    }
    -default {{*combo.labelSide top} {*combo*label.anchor w}}
}

tix::method tixDirSelectBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:dircbx) [tixFileComboBox $w.dircbx -command [callback Enter]]
    set data(w:dirlist) [tixDirList $w.dirlist]
    $w.dirlist configure -command [callback Enter] -browsecmd [callback Show]
    pack $w.dircbx -fill x -padx 4 -pady 2
    pack $w.dirlist -fill both -expand 1 -padx 4 -pady 2
}

tix::changed tixDirSelectBox -label {
    $w.dircbx subwidget combo configure -label $value
}

tix::changed tixDirSelectBox -value {
    tixSetSilent $w.dirlist $value
    my Show [$w.dirlist cget -value]
}

tix::method tixDirSelectBox Show {directory} {
    $w.dircbx configure -text [set data(-value) $directory] -directory $directory
}

tix::method tixDirSelectBox Enter {directory} {
    $w configure -value $directory
    announce $data(-value)
}

tixWidgetClass tixDirSelectDialog {
    -superclass tixDialogShell
    -classname TixDirSelectDialog
    -configspec {{-command command Command {}} {-title title Title {Select A Directory}}}
    -default {{.f.Button.width 6} {.f.Button.underline 0} {.f.ok.text OK} {.f.cancel.text Cancel}}
}

tix::method tixDirSelectDialog ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:dirbox) [tixDirSelectBox $w.dirbox -borderwidth 1 -relief raised]
    pack [frame $w.f -borderwidth 1 -relief raised] -side bottom -fill x
    pack $w.dirbox -fill both -expand 1
    set data(w:ok) [button $w.f.ok -command [callback Accept]]
    set data(w:cancel) [button $w.f.cancel -command [callback popdown]]
    pack $w.f.ok $w.f.cancel -side left -expand 1 -padx 10 -pady 8
    set data(focusTarget) $w.dirbox.dircbx
}

tix::method tixDirSelectDialog Accept {} {
    $w.dirbox.dircbx invoke
    my Deliver [$w.dirbox cget -value]
}

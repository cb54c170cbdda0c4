# Choosing a file: the Motif-like box, the Windows-like one, their dialogs, and an entry with a button for either.

# What the two boxes share. A subclass defines List, which fills its lists for the -directory and -pattern.
tixWidgetClass tixFileChooser {
    -superclass tixPrimitive
    -classname TixFileChooser
    -method {filter invoke}
    -forcecall {-directory}
    -configspec {
        {-browsecmd browseCmd BrowseCmd {}}
        {-command command Command {}}
        {-directory directory Directory {}}
        {-disablecallback disableCallback DisableCallback 0 tixVerifyBoolean}
        {-pattern pattern Pattern *}
        {-value value Value {}}
    }
    -alias {{-dir -directory} {-selection -value}}
    -default {{*TixComboBox.labelSide top} {*TixComboBox*label.anchor w} {*listbox.exportSelection 0}}
}

tix::changed tixFileChooser {-directory -pattern} {
    set data(-directory) [absolute $data(-directory)]
    if {$data(-pattern) eq ""} {
        set data(-pattern) *
    }
    my List
}

# Makes a list for the part `name`. The methods `browse` and `invoke` get the line that is chosen in it.
tix::method tixFileChooser AddList {name parent browse invoke} {
    set data(w:$name) [tixScrolledListBox $parent.$name \
        -browsecmd [callback Chosen $name $browse] -command [callback Chosen $name $invoke]]
}

tix::method tixFileChooser Chosen {name method} {
    set listbox [$data(w:$name) subwidget listbox]
    if {[set index [lindex [$listbox curselection] 0]] ne ""} {
        my $method [$listbox get $index]
    }
}

tix::method tixFileChooser FillList {name lines} {
    set listbox [$data(w:$name) subwidget listbox]
    $listbox delete 0 end
    $listbox insert end {*}$lines
}

tix::method tixFileChooser BrowseFile {name} {
    $w configure -value [childPath $data(-directory) $name]
    notify -browsecmd $data(-value)
}

tix::method tixFileChooser InvokeFile {name} {
    my Accept [childPath $data(-directory) $name]
}

tix::method tixFileChooser Accept {path} {
    $w configure -value $path
    announce $path
}

# A name with wildcards filters, that of a directory goes there, and any other is the choice.
tix::method tixFileChooser Entered {text} {
    if {$text eq ""} return
    set path [absolute $text $data(-directory)]
    if {[file isdirectory $path]} {
        $w configure -directory $path
    } elseif {[regexp {[*?]} [file tail $path]] && ![file exists $path]} {
        $w configure -pattern [file tail $path] -directory [file dirname $path]
    } else {
        my Accept $path
    }
}

# Pressing Return in a ComboBox counts, but merely leaving it does not choose a file.
tix::method tixFileChooser Confirmed {text} {
    if {[tixEvent type] ni {<Tab> <FocusOut>}} {
        my Entered $text
    }
}

# A pattern is a list, unless the user has typed something that is none.
proc tix::patternsIn {pattern} {
    expr {[string is list $pattern] ? $pattern : [list $pattern]}
}

tixWidgetClass tixFileSelectBox {
    -superclass tixFileChooser
    -classname TixFileSelectBox
    -forcecall {-value -grab}
    -configspec {{-grab grab Grab global}}
    -default {
        {.borderWidth 1} {.relief raised} {*filter.label Filter:} {*selection.label Selection:}
        {*TixComboBox*label.borderWidth 0} {*f2*listbox.width 4} {*f2*listbox.height 6}
    }
}

tix::method tixFileSelectBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set combobox {-editable 1 -history 1 -anchor e}
    set data(w:filter) [tixComboBox [frame $w.f1 -borderwidth 10].filter {*}$combobox -command [callback Filter]]
    tixPanedWindow $w.f2 -orientation horizontal -panerelief flat
    foreach {pane size title name browse invoke} {
        directory 120 Directories: dirlist BrowseDirectory InvokeDirectory
        file 160 Files: filelist BrowseFile InvokeFile
    } {
        set frame [$w.f2 add $pane -size $size -expand 1]
        pack [label $frame.lab -text $title -anchor w -borderwidth 0] -fill x -padx 10
        pack [my AddList $name $frame $browse $invoke] -side bottom -fill both -expand 1 -padx 10
    }
    set data(w:selection) [tixComboBox [frame $w.f3 -borderwidth 10].selection {*}$combobox -command [callback Confirmed]]
    pack $data(w:filter) $data(w:selection) -fill both -expand 1
    pack $w.f1 -fill x
    pack $w.f3 -side bottom -fill x
    pack $w.f2 -fill both -expand 1
    my PassFocusTo $data(w:selection)
}

tix::changed tixFileSelectBox -grab {
    my subwidgets -class TixComboBox configure -grab $value
}

tix::changed tixFileSelectBox -value {
    tixSetSilent $data(w:selection) $value
}

tix::method tixFileSelectBox List {} {
    tixSetSilent $data(w:filter) [childPath $data(-directory) $data(-pattern)]
    my FillList dirlist [list .. {*}[namesIn $data(-directory) d * 1]]
    my FillList filelist [namesIn $data(-directory) f [patternsIn $data(-pattern)] 0]
}

# The release that ends a double click finds another directory's list, in which nothing is selected.
tix::method tixFileSelectBox BrowseDirectory {name} {
    $data(w:filter) configure -selection [childPath [absolute ./$name $data(-directory)] $data(-pattern)]
}

tix::method tixFileSelectBox InvokeDirectory {name} {
    $w configure -directory [childPath $data(-directory) $name]
}

tix::method tixFileSelectBox Filter {text} {
    set path [absolute $text $data(-directory)]
    if {[file isdirectory $path]} {
        $w configure -directory $path
    } else {
        $w configure -pattern [file tail $path] -directory [file dirname $path]
    }
}

tix::method tixFileSelectBox filter {} {
    $data(w:filter) invoke
}

tix::method tixFileSelectBox invoke {} {
    $data(w:selection) invoke
}

tixWidgetClass tixFileSelectDialog {
    -superclass tixStdDialogShell
    -classname TixFileSelectDialog
    -configspec {{-command command Command {}} {-title title Title {Select A File}}}
}

tix::method tixFileSelectDialog ConstructTopFrame {frame} {
    set box [tixFileSelectBox $frame.fsbox -command [callback Deliver]]
    pack $box -fill both -expand 1
    array set data [list w:fsbox $box focusTarget $box]
    $w.btns configure -okcmd [list $box invoke] -applycmd [list $box filter]
    $w.btns subwidget apply configure -text Filter
    $w.btns subwidget help configure -state disabled
}

tixWidgetClass tixExFileSelectBox {
    -superclass tixFileChooser
    -classname TixExFileSelectBox
    -forcecall {-filetypes}
    -configspec {
        {-dialog dialog Dialog {}}
        {-dircmd dirCmd DirCmd {}}
        {-filetypes fileTypes FileTypes {}}
        {-showhidden showHidden ShowHidden 0 tixVerifyBoolean}
    }
    -default {
        {*dir.label Directories:} {*file.label Files:} {*types.label {List Files of Type:}} {*filelist*listbox.height 7}
        {.bf.ok.text Ok} {.bf.cancel.text Cancel} {.bf.Button.width 6} {.bf.hidden.text {Show Hidden Files}}
        {.bf.hidden.wrapLength 3c} {.bf.hidden.justify left} {.bf*underline 0}
    }
}

tix::method tixExFileSelectBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set panes [tixPanedWindow [frame $w.lf].pane -orientation horizontal -panerelief flat]
    set left [$panes add 1 -size 160 -expand 1]
    set data(w:dir) [tixComboBox $left.dir -editable 1 -history 1 -anchor e -command [callback EnterDirectory]]
    set data(w:dirlist) [tixDirList $left.dirlist]
    $data(w:dirlist) configure -command [callback EnterDirectory]
    set right [$panes add 2 -size 160 -expand 1]
    set data(w:file) [tixComboBox $right.file -editable 1 -history 1 -command [callback Confirmed]]
    my AddList filelist $right BrowseFile InvokeFile
    pack $data(w:dir) $data(w:file) -fill x -padx 8 -pady 4
    pack $data(w:dirlist) $data(w:filelist) -fill both -expand 1 -padx 8 -pady 4
    set data(w:types) [tixComboBox $w.lf.types -command [callback ChooseType]]
    pack $w.lf.types -side bottom -fill x -padx 12 -pady 4
    pack $panes -fill both -expand 1 -padx 4 -pady 4
    my ConstructButtons [frame $w.bf]
    pack $w.bf -side right -fill y -pady 6
    pack $w.lf -side left -fill both -expand 1
    my PassFocusTo $data(w:file)
}

tix::method tixExFileSelectBox ConstructButtons {frame} {
    set data(w:ok) [button $frame.ok -command [callback invoke]]
    set data(w:cancel) [button $frame.cancel -command [callback Dismiss]]
    set data(w:hidden) [checkbutton $frame.hidden -variable ::${w}(-showhidden) -command [callback List]]
    pack $frame.ok $frame.cancel $frame.hidden -fill x -padx 6 -pady 3
}

tix::changed tixExFileSelectBox {-dircmd -showhidden} {
    my List
}

tix::changed tixExFileSelectBox -value {
    tixSetSilent $data(w:file) [lindex [split $value /] end]
}

tix::changed tixExFileSelectBox -filetypes {
    set listbox [$data(w:types) subwidget listbox]
    $listbox delete 0 end
    $listbox insert end {*}[lmap type $value {lindex $type 1}]
    $data(w:types) configure -state [expr {[llength $value] == 0 ? "disabled" : "normal"}]
    tixSetSilent $data(w:types) [lindex [lsearch -inline -exact -index 0 $value $data(-pattern)] 1]
}

tix::method tixExFileSelectBox List {} {
    set directory $data(-directory)
    $data(w:dirlist) configure -showhidden $data(-showhidden)
    tixSetSilent $data(w:dirlist) $directory
    tixSetSilent $data(w:dir) $directory
    tixSetSilent $data(w:file) $data(-pattern)
    set lister [expr {$data(-dircmd) eq "" ? {tix::filesIn} : $data(-dircmd)}]
    my FillList filelist [uplevel #0 $lister [list $directory [patternsIn $data(-pattern)] $data(-showhidden)]]
}

proc tix::filesIn {directory patterns showsHidden} {
    namesIn $directory f $patterns $showsHidden
}

tix::method tixExFileSelectBox EnterDirectory {text} {
    $w configure -directory [absolute $text $data(-directory)]
}

tix::method tixExFileSelectBox ChooseType {description} {
    if {[set type [lsearch -inline -exact -index 1 $data(-filetypes) $description]] ne ""} {
        $w configure -pattern [lindex $type 0]
    }
}

tix::method tixExFileSelectBox filter {} {
    my List
}

tix::method tixExFileSelectBox invoke {} {
    $data(w:file) invoke
}

tix::method tixExFileSelectBox Accept {path} {
    my Dismiss
    tixChainMethod $w Accept $path
}

tix::method tixExFileSelectBox Dismiss {} {
    if {$data(-dialog) ne ""} {
        $data(-dialog) popdown
    }
}

tixWidgetClass tixExFileSelectDialog {
    -superclass tixDialogShell
    -classname TixExFileSelectDialog
    -configspec {{-command command Command {}} {-title title Title {Select A File}}}
}

tix::method tixExFileSelectDialog ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    pack [tixExFileSelectBox $w.fsbox -dialog $w -command [callback Deliver]] -fill both -expand 1
    array set data [list w:fsbox $w.fsbox focusTarget $w.fsbox]
}

tixWidgetClass tixFileEntry {
    -superclass tixTypedWidget
    -classname TixFileEntry
    -method {filedialog}
    -static {-filebitmap}
    -configspec {
        {-activatecmd activateCmd ActivateCmd {}}
        {-dialogtype dialogType DialogType {}}
        {-filebitmap fileBitmap FileBitmap {}}
    }
    -default {
        {.frame.borderWidth 2} {.frame.relief sunken} {*entry.borderWidth 0} {*entry.highlightThickness 0}
        {*button.highlightThickness 0} {*button.takeFocus 0}
    }
}

tix::method tixFileEntry ConstructFramedWidget {frame} {
    tixChainMethod $w ConstructFramedWidget $frame
    if {$data(-filebitmap) eq ""} {
        set data(-filebitmap) [tix getbitmap openfile]
    }
    set data(w:button) [button $frame.button -bitmap $data(-filebitmap) -command [callback Ask]]
    pack $frame.button -side right -fill both
    pack $frame.entry -side left -fill both -expand 1
}

tix::method tixFileEntry filedialog {args} {
    set dialog [tix filedialog $data(-dialogtype)]
    expr {$args eq "" ? $dialog : [$dialog {*}$args]}
}

# The -dialogtype may also be one of Tk's own dialogs, such as tk_getOpenFile or tk_chooseDirectory.
tix::method tixFileEntry Ask {} {
    notify -activatecmd
    if {![string match tk_* $data(-dialogtype)]} {
        my filedialog configure -parent [winfo toplevel $w] -command [list $w configure -value]
        my filedialog popup
    } elseif {[set path [$data(-dialogtype) -parent $w]] ne ""} {
        $w configure -value $path
    }
}

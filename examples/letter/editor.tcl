# The editor's window, and the life of a letter in it: new, open, save, export and close. It takes over its toplevel's
# title, menu bar and close button.
#
# A method that the user can cancel, or that can fail, tells whether it went through. Failures are shown, not raised.

mega::Class create ::letter::Editor {
    variable Path Saved Foreign Settings SettingsPath

    # Without a file, settings last until the window closes.
    option -settingsfile {} -fixed 1
    alias body form_body

    method Build {} {
        next
        set status [my AddComponent status mega::MessageBar $interior.status]
        set form [my AddComponent form letter::Form $interior.form -statuscommand [list $status helpmessage] \
            -modifiedcommand [my Callback Schedule idle ShowTitle]]
        pack $status -side bottom -fill x
        pack $form -fill both -expand 1 -pady 3
        my LoadSettings
        my AddComponent menus letter::Menus $interior.menus -editor $win -settingsvariable [my varname Settings] \
            -statuscommand [list $status helpmessage]
        wm protocol [winfo toplevel $win] WM_DELETE_WINDOW [my Callback close]
        bind $win <Map> [my Callback HoldSize]
        my StartLetter
    }

    method modified {} {
        expr {[my component form getvalue] ne $Saved}
    }

    method new {} {
        if {![my MayDiscard]} {
            return 0
        }
        my StartLetter
        return 1
    }

    method open {{path ""}} {
        if {![my MayDiscard] || ($path eq "" && [set path [my AskPath tk_getOpenFile Letters .letter]] eq "")} {
            return 0
        }
        my Attempt "The letter was not opened." {
            my Show [letter::storage::load $path tswish-letter] [file normalize $path]
            focus [my component body_text]
        }
    }

    method save {} {
        my saveas $Path
    }

    method saveas {{path ""}} {
        if {$path eq "" && [set path [my AskPath tk_getSaveFile Letters .letter]] eq ""} {
            return 0
        }
        set letter [my component form getvalue]
        my Attempt "The letter was not saved." {
            letter::storage::store $path tswish-letter [dict merge $letter $Foreign]
            set Path [file normalize $path]
            set Saved $letter
            array set Settings [dict filter $letter key {*}$::letter::settings::carried]
            my ShowTitle
            my component status message userevent "Saved $Path"
            my SaveSettings
        }
    }

    method export {{path ""}} {
        if {$path eq "" && [set path [my AskPath tk_getSaveFile {LaTeX files} .tex]] eq ""} {
            return 0
        }
        my Attempt "The letter was not exported." {
            if {[file normalize $path] eq $Path} {
                throw {LETTER UNWRITABLE} "\"$path\" is the letter itself"
            }
            letter::storage::replace $path [letter::latex::document [my component form getvalue] [array get Settings]]
            my component status message userevent "Exported [file normalize $path]"
        }
    }

    method close {} {
        if {![my MayDiscard]} {
            return 0
        }
        set Settings(size) [my Size]
        my SaveSettings
        destroy [winfo toplevel $win]
        return 1
    }

    # Puts the settings into effect, and keeps them.
    method applysettings {} {
        my ConfigureFields
        my SaveSettings
    }

    method edithyphenation {} {
        set dialog [mega::TextDialog $win.dialog -title {Hyphenation Exceptions} -buttons {OK Cancel} \
            -label_text "Words with a hyphen wherever they may break, such as Ur-in-stinkt:" \
            -text_width 40 -text_height 12 -text_font TkTextFont]
        $dialog setvalue $Settings(hyphenation)
        while {[$dialog activate -geometry centermaster] eq "OK"} {
            set words [regexp -all -inline {\S+} [$dialog getvalue]]
            set refused [lmap word $words {
                if {[llength [letter::latex::hyphenations $word]]} continue
                set word
            }]
            if {[llength $refused] == 0} {
                set Settings(hyphenation) [join $words \n]
                my SaveSettings
                break
            }
            $dialog configure -label_foreground red -label_text "\"[lindex $refused 0]\" has more than letters and hyphens."
        }
        destroy $dialog
    }

    method about {} {
        my Ask mega::AboutDialog -applicationname Letter -copyright "Writes letters for LaTeX's dinbrief class."
    }

    # Keeps the window from growing when a scrollbar or the search bar appears.
    method HoldSize {} {
        bind $win <Map> {}
        wm geometry [winfo toplevel $win] [my Size]
    }

    method Size {} {
        lindex [split [wm geometry [winfo toplevel $win]] +-] 0
    }

    method StartLetter {} {
        my Show [dict filter [array get Settings] key {*}$::letter::settings::carried] ""
        focus [my component form_recipient_text]
    }

    # Fields that this program does not know are kept for the next save.
    method Show {letter path} {
        my component form setvalue $letter
        set Path $path
        set Saved [my component form getvalue]
        set Foreign [dict remove $letter {*}[dict keys $Saved]]
        my ShowTitle
    }

    method Name {} {
        file tail [expr {$Path eq "" ? "Untitled" : $Path}]
    }

    method ShowTitle {} {
        wm title [winfo toplevel $win] "[expr {[my modified] ? "*" : ""}][my Name] – Letter"
    }

    method MayDiscard {} {
        # The window manager's close button works even while a dialog has the grab.
        if {[grab current $win] ne "" && [winfo class [grab current $win]] ne "Menu"} {
            return 0
        }
        if {![my modified]} {
            return 1
        }
        switch -- [my Ask mega::MessageDialog -title {Unsaved Changes} -message_text "Save the changes to [my Name]?" \
                -iconpos w -icon_image ::tk::icons::question -buttons {Save Discard Cancel} -defaultbutton Save] {
            Save {my save}
            Discard {return 1}
            default {return 0}
        }
    }

    method AskPath {dialog type extension} {
        set start [list -initialdir [expr {$Path eq "" ? [pwd] : [file dirname $Path]}]]
        if {$dialog eq "tk_getSaveFile"} {
            lappend start -initialfile [file rootname [my Name]]$extension
        }
        $dialog -parent [winfo toplevel $win] -defaultextension $extension {*}$start \
            -filetypes [list [list $type $extension] {{All files} *}]
    }

    method Ask {class args} {
        set dialog [$class $win.dialog {*}$args]
        set answer [$dialog activate -geometry centermaster]
        destroy $dialog
        return $answer
    }

    method Attempt {failure script} {
        try {
            uplevel 1 $script
            return 1
        } trap POSIX reason - trap LETTER reason {
            my Ask mega::MessageDialog -title Letter -message_text "$failure\n\n[string toupper $reason 0 0]." \
                -iconpos w -icon_image ::tk::icons::error -defaultbutton OK
            return 0
        }
    }

    # A file that cannot be read may be a newer program's, so it is not written either.
    method LoadSettings {} {
        set SettingsPath $options(-settingsfile)
        array set Settings [letter::settings::defaults]
        try {
            array set Settings [letter::settings::load $SettingsPath]
        } on error reason {
            set SettingsPath ""
            my component status message state "Settings are not kept: $reason"
        }
        if {[regexp {^[1-9][0-9]{2,3}x[1-9][0-9]{2,3}$} $Settings(size)]} {
            wm geometry [winfo toplevel $win] $Settings(size)
        }
        my ConfigureFields
    }

    method SaveSettings {} {
        if {$SettingsPath ne "" && [catch {letter::settings::store $SettingsPath [array get Settings]} reason]} {
            my component status message systemerror "Settings are not kept: $reason"
        }
    }

    method ConfigureFields {} {
        my configure -form_Prose_quotes $Settings(quotes) -form_Prose_dashes $Settings(dashes)
    }
}

# Dialogs: an interior and a box of buttons. Without -command, a button ends the dialog and its name is the result.

mega::Class create ::mega::Dialog {
    superclass Toplevel

    option -buttonboxpos s -fixed 1 -choices {e n s w}
    option -buttons OK -type list -changed ShowButtons
    option -command {}
    option -defaultbutton {} -changed ShowButtons
    option -master parent
    option -padding 10 -fixed 1
    option -separator 0 -fixed 1 -type boolean

    method Build {} {
        next
        lassign [dict get {
            n {top horizontal x} s {bottom horizontal x} w {left vertical y} e {right vertical y}
        } $options(-buttonboxpos)] side orient fill
        set interior [my AddComponent childsite ttk::frame $win.childsite -padding $options(-padding)]
        pack [my AddComponent buttonbox mega::ButtonBox $win.buttonbox -orient $orient -hull_padding 5] \
            -side $side -fill $fill
        if {$options(-separator)} {
            pack [my AddComponent separator ttk::separator $win.separator -orient $orient] -side $side -fill $fill
        }
        pack $interior -fill both -expand 1
        bind $win <Return> "[my Callback Return] %W"
        bind $win <KP_Enter> "[my Callback Return] %W"
        bind $win <Escape> [my Callback Close]
    }

    # Presses a button, or the default one.
    method invoke {{button ""}} {
        tailcall my component buttonbox invoke $button
    }

    method InitialFocus {} {
        set default [my component buttonbox getdefault]
        if {$default eq ""} {
            return [next]
        }
        my component buttonbox component $default
    }

    # Return presses the button that has the focus, and belongs to a text that can be edited.
    method Return {focus} {
        if {![winfo exists $focus]} {
            return
        }
        if {[winfo class $focus] eq "TButton"} {
            tailcall $focus invoke
        }
        if {[winfo class $focus] ne "Text" || [$focus cget -state] eq "disabled"} {
            tailcall my invoke
        }
    }

    method Close {} {
        if {$options(-deletecommand) ne ""} {
            next
        } else {
            my Answer ""
        }
    }

    method Answer {button} {
        if {$options(-command) ne ""} {
            my Run -command $button
        } elseif {[my active]} {
            my deactivate $button
        } else {
            my withdraw
        }
    }

    method ShowButtons {} {
        set box [my component buttonbox]
        if {[$box names] ne [list {*}$options(-buttons)]} {
            $box delete {*}[$box names]
            foreach name $options(-buttons) {
                $box add $name -command [my Callback Answer $name]
            }
        }
        $box setdefault $options(-defaultbutton)
    }
}

mega::Class create ::mega::MessageDialog {
    superclass Dialog

    option -iconmargin 15 -fixed 1 -type pixels
    option -iconpos {} -fixed 1 -choices {{} e n s w}
    option -padding 20

    method Build {} {
        next
        if {$options(-iconpos) ne ""} {
            set margin $options(-iconmargin)
            pack [my AddComponent icon ttk::label $interior.icon] {*}[dict get [dict create \
                n [list -side top -pady [list 0 $margin]] s [list -side bottom -pady [list $margin 0]] \
                w [list -side left -padx [list 0 $margin]] e [list -side right -padx [list $margin 0]] \
            ] $options(-iconpos)]
        }
        pack [my AddComponent message ttk::label $interior.message -wraplength 5i] -expand 1
    }
}

mega::Class create ::mega::AboutDialog {
    superclass MessageDialog

    option -applicationname {} -changed Compose
    option -buttons Close
    option -contact {} -changed Compose
    option -copyright {} -changed Compose
    option -defaultbutton 0
    option -iconpos w
    option -message_justify center
    option -version {} -changed Compose

    method Build {} {
        next
        if {"icon" in [my components] && [my cget -icon_image] eq ""} {
            my configure -icon_image ::tk::icons::information
        }
    }

    method ShowTitle {} {
        wm title $win [mega::Either $options(-title) "About $options(-applicationname)"]
    }

    method Compose {} {
        set name $options(-applicationname)
        if {$options(-version) ne ""} {
            append name "\nVersion $options(-version)"
        }
        set paragraphs [lsearch -all -inline -exact -not [list $name $options(-copyright) $options(-contact)] ""]
        my configure -message_text [join $paragraphs \n\n]
        my ShowTitle
    }
}

# A dialog round one megawidget, to which it delegates. A subclass names that in Content.
mega::Class create ::mega::InputDialog {
    superclass Dialog

    option -buttons {OK Cancel}
    option -defaultbutton 0

    method Build {} {
        next
        set settings [lassign [my Content] name class -]
        if {[dict size [my PendingFor ${name}_label]]} {
            lappend settings -labelpos nw
        }
        pack [my AddComponent $name $class $interior.$name {*}$settings] -fill both -expand 1
    }

    method InitialFocus {} {
        my component [lindex [my Content] 2]
    }
}

mega::Class create ::mega::PromptDialog {
    superclass InputDialog
    alias entry entryfield_entry
    alias label entryfield_label
    delegate entryfield

    method Content {} {
        list entryfield mega::EntryField entry
    }
}

mega::Class create ::mega::CounterDialog {
    superclass InputDialog
    alias entry counter_entry
    alias entryfield counter_entryfield
    alias label counter_label
    delegate counter

    method Content {} {
        list counter mega::Counter entry
    }
}

mega::Class create ::mega::ComboBoxDialog {
    superclass InputDialog
    alias entry combobox_entry
    alias label combobox_label
    alias listbox combobox_listbox
    delegate combobox

    method Content {} {
        list combobox mega::ComboBox entry -dropdown 0
    }

    method Build {} {
        next
        if {![my cget -combobox_dropdown]} {
            my configure -combobox_scrolledlist_dblclickcommand [my Callback invoke]
            bind [my component listbox] <Return> {}
        }
    }
}

mega::Class create ::mega::SelectionDialog {
    superclass InputDialog
    alias label scrolledlist_label
    alias listbox scrolledlist_listbox
    delegate scrolledlist

    method Content {} {
        list scrolledlist mega::ScrolledListBox listbox -dblclickcommand [my Callback invoke]
    }

    # Return reaches the dialog anyway, and must not press its button twice.
    method Build {} {
        next
        bind [my component listbox] <Return> {}
    }
}

mega::Class create ::mega::TextDialog {
    superclass InputDialog
    option -buttons OK
    alias label scrolledtext_label
    alias text scrolledtext_text
    delegate scrolledtext

    method Content {} {
        list scrolledtext mega::ScrolledText text
    }
}

# Mega: Dialogs
# Each dialog waits in "activate", which gives the name of the button that ended it.

package require mega

proc ask {class options} {
    variable w
    set dialog [mega::$class $w.dialog -title $class \
        {*}$options]
    set answer [$dialog activate -geometry centermaster]
    if {$answer eq "OK"} {
        append answer ": " [$dialog getvalue]
    }
    $w.answer configure -text $answer
    destroy $dialog
}

mega::ButtonBox $w.box -orient vertical
foreach {class options} {
    MessageDialog {
        -message_text "Is this a question?"
        -buttons {Yes No} -defaultbutton Yes
        -iconpos w -icon_image ::tk::icons::question
    }
    AboutDialog {-applicationname mega -version 1.0}
    PromptDialog {-label_text Password: -entry_show *}
    CounterDialog {-label_text Copies: -entryfield_value 1}
    ComboBoxDialog {-combobox_items {Oslo Lima Rome}}
    SelectionDialog {-scrolledlist_items {North South}}
    TextDialog {-text_width 40 -text_height 8}
} {
    $w.box add $class \
        -command [list page::ask $class $options]
}
pack $w.box
pack [mega::ScrolledField $w.answer -labelpos w \
    -label_text Answer:] -fill x -pady 9p

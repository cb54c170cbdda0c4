source [file join [file dirname [info script]] driver.tcl]

test {a dialog is in the language of the locale, and Alt follows its letters} {
    msgcat::mclocale de_AT
    set w .__tk__messagebox
    answering $w {set shown [$w.yes cget -text]; keys Alt-j} {list [tk_messageBox -type yesno -default no] $shown}
} {yes Ja}

test {a message of two lines takes its argument} {
    msgcat::mclocale ru
    tk::mc "File \"%1\$s\" already exists.\nDo you want to overwrite it?" a.txt
} "Файл «a.txt» уже существует.\nЗаменить его?"

test {no dialog has the same letter twice, in any language} {
    set dialogs {
        {&Abort &Retry &Ignore} {&Retry &Cancel} {&Yes &No &Cancel}
        {&Directory: {File &name:} {Files of &type:} &Open &Save &Cancel {Show &Hidden Files and Directories}}
        {&Directory: &Selection: &OK &Cancel {Show &Hidden Directories}}
        {&Red &Green &Blue &Selection: &OK &Cancel}
        {&Font: {Font st&yle:} &Size: Stri&keout &Underline &Apply}
    }
    set clashes {}
    foreach catalog [glob -tails -directory $tk_library/msgs *.msg] {
        msgcat::mclocale [file rootname $catalog]
        foreach labels $dialogs {
            set letters [lmap label $labels {string tolower [string index {*}[tk::UnderlineAmpersand [tk::mc $label]]]}]
            if {[llength [lsort -unique $letters]] < [llength $labels] || {} in $letters} {
                lappend clashes $catalog $letters
            }
        }
    }
    set clashes
} {}

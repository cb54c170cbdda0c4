# The editor's menus, and their keys.

mega::Class create ::letter::Menus {
    superclass ::mega::MenuBar

    option -editor {} -fixed 1
    option -settingsvariable {} -fixed 1

    method Build {} {
        next
        set editor $options(-editor)
        set body [$editor component body]
        my AddCommands File [list \
            New n [list $editor new] {Starts a letter from the same sender} \
            Open… o [list $editor open] {} \
            Save s [list $editor save] {} \
            {Save As…} S [list $editor saveas] {} \
            {Export to LaTeX…} e [list $editor export] {Writes a document of the dinbrief class} \
            - {} {} {} \
            Quit q [list $editor close] {}]
        my AddEditMenu $body
        my AddSettingsMenu $editor
        my AddCommands Help [list About {} [list $editor about] {}]
        bind [winfo toplevel $win] <F3> [mega::Verbatim [list $body find]]
        # In front of the fields' classes, which have their own uses for some of these keys.
        foreach window [list [winfo toplevel $win] {*}[$editor component form inputs]] {
            bindtags $window [linsert [bindtags $window] 0 $win]
        }
    }

    # Each entry has a label, a letter to press with Control, a command and a line of help.
    method AddCommands {menu entries} {
        my addmenu $menu
        foreach {label key command help} $entries {
            if {$label eq "-"} {
                my addmenuitem $menu separator
                continue
            }
            set accelerator ""
            if {$key ne ""} {
                set accelerator Ctrl+[expr {[string is upper $key] ? "Shift+" : ""}][string toupper $key]
                bind $win <Control-Key-$key> "[mega::Verbatim $command]; break"
            }
            my addmenuitem $menu command -label $label -accelerator $accelerator -command $command -status $help
        }
    }

    method AddEditMenu {body} {
        my addmenu Edit
        foreach {label key} {Undo Z Redo Y Cut X Copy C Paste V} {
            my addmenuitem Edit command -label $label -accelerator Ctrl+$key -command [my Callback SendToFocus <<$label>>]
        }
        my addmenuitem Edit separator
        my addmenuitem Edit command -label Search -accelerator F3 -command [list $body find]
        my addmenuitem Edit command -label {Hyphenation Hint} -accelerator Ctrl+- -command [list $body type \u00ad] \
            -status {Marks where this word may break}
        my addmenuitem Edit command -label {Page Break} -accelerator Ctrl+L -command [list $body type \f]
    }

    method AddSettingsMenu {editor} {
        my addmenu Settings
        foreach {name title help} {
            quotes {Quotation Marks} {What the keys " and ' type}
            dashes Dashes {Whether -- and --- become – and —}
            decimal {Align Numbers} {How columns of numbers are exported}
            lists Lists {How lines that start with a bullet or a number are exported}
            language Language {The language of hyphenation, the date and the headings}
        } {
            my addcascademenu Settings $name -label $title -status $help
            dict for {value label} [dict get $::letter::settings::choices $name] {
                my addmenuitem $name radiobutton -label $label -value $value -status $help \
                    -variable $options(-settingsvariable)($name) -command [list $editor applysettings]
            }
        }
        my addmenuitem Settings command -label {Hyphenation Exceptions…} -command [list $editor edithyphenation]
    }

    method SendToFocus {event} {
        event generate [focus -lastfor $win] $event
    }
}

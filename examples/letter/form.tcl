# The fields of a letter. Each is a component, named as in the letter's file.

mega::Class create ::letter::Form {
    variable Fields

    option -modifiedcommand {}
    option -statuscommand {}
    group Prose

    method Build {} {
        next
        set Fields {}
        my AddComponent balloon mega::Balloon $interior.balloon -statuscommand [my Callback Run -statuscommand]
        set book [my AddComponent book mega::NoteBook $interior.book -Page_padding 6]
        my AddPage [$book add Recipient -underline 0] recipient {
            your-reference {Your reference} our-reference {Our reference} date Date
        }
        my AddPage [$book add Sender -underline 2] sender {place Place phone Phone writer Contact signature Signature}
        my AddPage [$book add Enclosures -underline 2] enclosures {}
        my component balloon bind [my component date_entry] {Leave this empty for the day of printing}
        set rows [list \
            [my AddLine $interior subject Subject] \
            [my AddPhrase opening Opening {{Sehr geehrte Damen und Herren,} {Dear Sir or Madam,}}] \
            [my AddField body letter::RichText $interior -group Prose -text_width 72 -text_height 16 -text_padx 8 -text_pady 6 \
                -text_spacing3 2 -modifiedcommand [my Callback Run -modifiedcommand]] \
            [my AddPhrase closing Closing {{Mit freundlichen Grüßen} {Yours faithfully,} {Yours sincerely,}}]]
        foreach row [list $book {*}$rows] {
            grid $row -sticky nsew -padx 6 -pady 3
        }
        grid rowconfigure $interior [my component body] -weight 1
        grid columnconfigure $interior 0 -weight 1
        mega::alignlabels [lreplace $rows 2 2]
    }

    method getvalue {} {
        concat {*}[lmap name $Fields {list $name [my component $name getvalue]}]
    }

    # Fields that the letter lacks are emptied.
    method setvalue {letter} {
        foreach name $Fields {
            my component $name setvalue [if {[dict exists $letter $name]} {dict get $letter $name}]
        }
        my component book selectpage 0
    }

    # The windows that take typing.
    method inputs {} {
        set inputs [list [my component body_search_entry]]
        foreach name $Fields {
            lappend inputs [my component ${name}_[expr {"text" in [my component $name components] ? "text" : "entry"}]]
        }
        return $inputs
    }

    method AddField {name class parent args} {
        lappend Fields $name
        my AddComponent $name $class $parent.$name {*}$args
    }

    method AddLine {parent name label} {
        my AddField $name mega::EntryField $parent -labelpos w -label_text $label \
            -modifiedcommand [my Callback Run -modifiedcommand]
    }

    method AddPhrase {name label phrases} {
        my AddField $name mega::ComboBox $interior -labelpos w -label_text $label -items $phrases \
            -entryfield_modifiedcommand [my Callback Run -modifiedcommand]
    }

    # A field of several lines, with fields of one line beside it.
    method AddPage {page name lines} {
        set block [my AddField $name letter::RichText $page -group Prose -text_width 32 -text_height 5 -text_padx 4 \
            -modifiedcommand [my Callback Run -modifiedcommand]]
        pack $block -side left -fill both -expand 1
        # Here Tab leaves the field.
        bind [$block component text] <<NextWindow>> {tk::TabToWindow [tk_focusNext %W]; break}
        bind [$block component text] <<PrevWindow>> {tk::TabToWindow [tk_focusPrev %W]; break}
        set rows [lmap {name label} $lines {my AddLine $page $name $label}]
        foreach row $rows {
            pack $row -fill x -padx {10 0} -pady {0 3}
        }
        mega::alignlabels $rows
    }
}

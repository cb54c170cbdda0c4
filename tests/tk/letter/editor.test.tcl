source [file dirname [info script]]/support.tcl

proc editor {args} {
    destroy .top
    toplevel .top
    pack [letter::Editor .top.e {*}$args] -fill both -expand 1
    set ::e .top.e
    focusOn [$::e component body_text]
}

proc field {name} {
    $::e component form_$name getvalue
}

# Runs a script, in which a dialog appears. Notes its message, and presses one of its buttons.
proc answering {button script} {
    after 0 [list pressWhenUp $button]
    uplevel 1 $script
}

proc pressWhenUp {button} {
    if {![winfo exists $::e.dialog] || ![$::e.dialog active]} {
        return [after 5 [list pressWhenUp $button]]
    }
    catch {note [$::e.dialog cget -message_text]}
    $::e.dialog invoke $button
}

proc choose {menu label} {
    $::e component menus component $menu invoke $label
}

test {a letter is typed, searched, saved, reopened and exported} {
    editor
    focusOn [$e component form_recipient_text]
    type "Miller & Co\nTown\tA_1"
    focusOn [$e component form_subject_entry]
    type "5% off"
    focusOn [$e component body_text]
    type "*Offer.* \"Birnen\" -- Obst"
    press [focus] Control-minus
    type "sorten\n\n- one\n- two\n\nPear\t1,5\nPlum\t12,25\n"
    press [focus] Control-l Control-Home F3
    update
    type obstsorten\n
    set found [$e component body get sel.first sel.last]
    $e saveas offer.letter
    editor
    $e open offer.letter
    $e export offer.tex
    set document [readText offer.tex]
    list $found [wm title .top] [string range $document [string first "\\begin\{letter\}" $document] end]
} [list Obst\u00adsorten {offer.letter – Letter} [string map {<br> \\\\} {\begin{letter}{Miller \& Co<br>
Town}
\yourmail{A\_1}
\subject{\textbf{5\% off}}
\opening{}

\leavevmode \textbf{Offer.} „Birnen“ – Obst\-sorten

\begin{letterlist}{–\enspace}
\item[–] one
\item[–] two
\end{letterlist}

\vskip\parskip{\tabskip0pt\halign{#\hfil\tabskip1.5em&\hfil#\tabskip0pt&#\hfil\tabskip1.5em\cr
Pear&1&,5\cr
Plum&12&,25\cr
}}

\pagebreak

\closing{}
\end{letter}
\end{document}
}]]

test {the title shows unsaved work, until it is undone} {
    editor
    type x
    settle
    list [wm title .top] [$e component body undo; settle; wm title .top]
} {{*Untitled – Letter} {Untitled – Letter}}

test {closing asks about unsaved work} {
    editor
    $e saveas a.letter
    type x
    set close [wm protocol .top WM_DELETE_WINDOW]
    list [answering Cancel $close] [winfo exists .top] [answering Save $close] [winfo exists .top] [lindex [noted] 0] \
        [dict get [letter::storage::load a.letter tswish-letter] body]
} {0 1 1 0 {{Save the changes to a.letter?}} x}

test {changes can be discarded} {
    editor
    type x
    answering Discard {press [focus] Control-n}
    list [field body] [$e modified] [llength [noted]]
} {{} 0 1}

test {a failed save is reported, and the work stays unsaved} {
    editor
    type x
    list [answering OK {$e saveas missing/a.letter}] [string match {*not saved*no such file*} [noted]] [$e modified]
} {0 1 1}

test {a file that does not open leaves the letter as it is} {
    editor
    $e open $root/examples/letter/sample.letter
    writeBytes other hello
    list [answering OK {$e open other}] [field our-reference] [wm title .top]
} {0 A_17 {sample.letter – Letter}}

test {an export never replaces the letter} {
    editor
    $e saveas b.letter
    list [answering OK {$e export b.letter}] [string range [readText b.letter] 0 14]
} {0 {tswish-letter 1}}

test {fields of later releases survive} {
    writeBytes later.letter "tswish-letter 1\ncolour: blue\n\n"
    editor
    $e open later.letter
    type x
    press [focus] Control-s
    dict filter [letter::storage::load later.letter tswish-letter] key colour body
} {colour blue body x}

test {settings and the sender are there at the next start} {
    editor -settingsfile config/settings
    choose quotes “English”
    $e component form_sender setvalue Me\nHere
    $e saveas c.letter
    $e close
    editor -settingsfile config/settings
    type \"
    list [field body] [field sender]
} [list “ Me\nHere]

test {newer settings are left alone} {
    writeBytes newer "tswish-letter-settings 9\n"
    editor -settingsfile newer
    set status [$e component status get]
    $e close
    list [string match {Settings are not kept: *version 9*} $status] [readBytes newer]
} [list 1 "tswish-letter-settings 9\n"]

test {hyphenation exceptions reach the export} {
    editor
    after idle {$e.dialog setvalue "Ur-in-stinkt Grö-ße"}
    answering OK {choose Settings {Hyphenation Exceptions…}}
    $e export d.tex
    lindex [regexp -inline -line {\\hyphenation.*} [readText d.tex]] 0
} {\hyphenation{Ur-in-stinkt Grö-ße}}

test {the Edit menu acts on the field with the focus} {
    editor
    clipboard clear
    clipboard append pasted
    focusOn [$e component form_subject_entry]
    choose Edit Paste
    list [field subject] [field body]
} {pasted {}}

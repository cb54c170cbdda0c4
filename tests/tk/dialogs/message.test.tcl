source [file join [file dirname [info script]] driver.tcl]

set w .__tk__messagebox

test {Return presses the default button, and Escape the one that backs out} {
    lmap key {Return Escape} {
        lmap type {ok okcancel yesno yesnocancel retrycancel} {answering $w {keys $key} {tk_messageBox -type $type}}
    }
} {{ok ok yes yes retry} {ok cancel no cancel cancel}}

test {Tab moves the default, and Alt picks by letter} {
    lmap presses {{Tab Return} Alt-a} {
        answering $w {keys {*}$presses} {tk_messageBox -type abortretryignore -default retry}
    }
} {ignore abort}

test {the title, message and detail are shown as they are} {
    answering $w {set shown [list [wm title $w] [$w.msg cget -text] [$w.dtl cget -text]]; keys space} {
        tk_messageBox -title 100% -message {[exit] &} -detail {$x}
        set shown
    }
} {100% {[exit] &} {$x}}

test {the focus and the grab go back to where they were} {
    show [entry .e]
    grab .e
    answering $w {keys Return} tk_messageBox
    update
    list [focus -lastfor .] [grab current]
} {.e .e}

fails {an unknown type} {tk_messageBox -type maybe} \
    {bad -type value "maybe": must be abortretryignore, ok, okcancel, retrycancel, yesno, or yesnocancel}

test {tk_dialog gives the index of a button, or -1 if it is destroyed} {
    lmap action {{keys Return} {.d.button0 invoke} {destroy .d}} {
        answering .d $action {tk_dialog .d Title Text warning 1 One Two}
    }
} {1 0 -1}

# The headless display has nobody to answer, so there the dialog is opened directly.
test {the dialog of a background error shows the start of the message, and the trace on request} {
    auto_load bgerror
    set w .bgerrorDialog
    answering $w {
        set shown [list [$w.msg cget -text] [winfo ismapped $w.top.info]]
        $w.function invoke
        update
        lappend shown [winfo ismapped $w.top.info] [$w.top.info.text get 2.0 2.end] [$w.function cget -text]
        keys Escape
    } {list [tk::dialog::error::Show [string repeat abcde 10] "the trace"] $shown}
} {1 {{Error: abcdeabcdeabcdeabcdeabcdeabcdeabcdeabcdeabc...} 0 1 {the trace} {Save To Log}}}

source [file dirname [info script]]/support.tcl

# Activates a dialog, and runs a script once it is up.
proc answer {dialog script} {
    $dialog configure -activatecommand [list after idle "update; focusOn \[focus -lastfor $dialog\]; $script"]
    $dialog activate
}

proc closeWindow {w} {
    uplevel #0 [wm protocol $w WM_DELETE_WINDOW]
}

update

test {activate grabs, waits and gives the result of deactivate} {
    mega::Toplevel .d -title Hello -deactivatecommand {note done}
    list [answer .d {note [grab current] [.d active] [wm state .d]; .d deactivate 42}] [noted] \
        [grab current] [wm state .d] [wm title .d]
} {42 {{.d 1 normal} done} {} withdrawn Hello}

test {activations nest, and give back the grab} {
    mega::Dialog .a
    mega::Dialog .b -buttons {Yes No}
    list [answer .a {note [answer .b {.b invoke No}] [grab current]; .a invoke OK}] [noted]
} {OK {{No .a}}}

test {destroying an active dialog ends the wait} {
    list [answer [mega::Dialog .d] {destroy .d}] [grab current]
} {{} {}}

test {a dialog may end before it waits} {
    [mega::Dialog .d -activatecommand {.d deactivate early}] activate
} early

test {a failing activation releases the grab} {
    mega::Dialog .d -activatecommand {error broken}
    list [catch {.d activate} message] $message [grab current] [.d active]
} {1 broken {} 0}

test {a dialog is active only once} {
    answer [mega::Dialog .d] {catch {.d activate} message; .d deactivate $message}
} {".d" is already active}

test {closing deactivates a modal window, and destroys another} {
    mega::Toplevel .d
    set seen [list [answer .d {closeWindow .d}] [winfo exists .d]]
    .d show
    closeWindow .d
    lappend seen [winfo exists .d]
} {{} 1 0}

test {Return presses the default button and Escape none} {
    mega::Dialog .d -buttons {Yes No} -defaultbutton No
    list [answer .d {type \n}] [answer .d {press .d Escape}]
} {No {}}

test {a command takes over the buttons} {
    mega::Dialog .d -command note
    .d configure -buttons {Apply Close}
    .d show -geometry +30+40
    .d invoke Apply
    update
    list [noted] [wm state .d] [winfo x .d] [winfo y .d]
} {Apply normal 30 40}

test {an about dialog composes its text} {
    mega::AboutDialog .d -applicationname Letter -version 1.0 -contact nobody
    list [wm title .d] [.d cget -message_text]
} [list {About Letter} "Letter\nVersion 1.0\n\nnobody"]

test {a prompt dialog takes typing at once} {
    mega::PromptDialog .d -label_text Name: -entry_show *
    list [answer .d {type secret\n}] [.d getvalue] [.d cget -label_text]
} {OK secret Name:}

test {a counter dialog counts} {
    mega::CounterDialog .d -counter_datatype date -entryfield_value 1999-12-31
    list [answer .d {press [focus] Up Return}] [.d getvalue]
} {OK 2000-01-01}

test {a combo box dialog follows its keys} {
    mega::ComboBoxDialog .d -combobox_items {red green}
    list [answer .d {press [focus] Down Down Return}] [.d getvalue]
} {OK green}

test {a double click answers a selection dialog} {
    mega::SelectionDialog .d -scrolledlist_items {red green}
    list [answer .d {multiClick [.d component listbox] 2 5 5}] [.d getvalue]
} {OK red}

test {Return in a text dialog is text} {
    mega::TextDialog .d
    list [answer .d {type a\nb; .d invoke}] [.d getvalue]
} [list OK a\nb]

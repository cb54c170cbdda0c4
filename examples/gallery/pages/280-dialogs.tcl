# Classic: Dialogs
# The standard dialogs. Each button opens one and shows its answer; no file is read or written.

variable answer ""

foreach {label script} {
    "Message" {
        tk_messageBox -type yesnocancel -icon question \
            -message "Save the changes?" \
            -detail "They are lost otherwise."
    }
    "Open a file" {
        tk_getOpenFile -multiple 1 \
            -filetypes {{All *} {Scripts .tcl}}
    }
    "Save a file" {tk_getSaveFile -initialfile notes.txt}
    "Directory" {tk_chooseDirectory -mustexist 1}
    "Colour" {tk_chooseColor -initialcolor steelblue}
    "Font" {
        tk fontchooser configure -command {set page::answer}
        tk fontchooser show
    }
    "Background error" {error "Something went wrong"}
} {
    pack [ttk::button $w.b[incr count] -text $label \
        -width 20 -command "set page::answer \[$script\]"] \
        -anchor w -pady 3p
}
pack [ttk::label $w.answer -textvariable page::answer \
    -wraplength 9c] -anchor w -pady 9p

bind $w <Destroy> {tk fontchooser hide}

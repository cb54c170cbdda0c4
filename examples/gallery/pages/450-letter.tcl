# Mega: The letter editor
# Its text makes "quotes" and -- dashes as you type, and its tab stops follow the widest cell. F3 searches.

set folder [file join $::gallery::folder .. letter]
if {![namespace exists ::letter]} {
    uplevel #0 [list source $folder/modules.tcl]
}

letter::RichText $w.text -quotes english \
    -text_width 1 -text_height 1 -text_padx 6p
$w.text setvalue [join {
    "*Your order.* Make a cell wider:"
    ""
    "Fruit\tCrates\tPrice"
    "Apples\t12\t186.00"
    "Quinces\t3\t71.50"
} \n]

proc openEditor {} {
    variable w
    variable folder
    if {![winfo exists $w.top]} {
        toplevel $w.top
        pack [letter::Editor $w.top.editor] \
            -fill both -expand 1
        $w.top.editor open $folder/sample.letter
    }
    raise $w.top
}

pack [ttk::button $w.open -text "Open the whole editor" \
    -command page::openEditor] -side bottom -pady {6p 0}
pack $w.text -fill both -expand 1

# A window that only waits, until it is stopped. Usage: SHELL idle.tcl still|blinking
pack [entry .entry] [text .text] [ttk::button .button -text OK]
if {[lindex $argv 0] eq "blinking"} {
    focus -force .text
}
update
puts ready
flush stdout

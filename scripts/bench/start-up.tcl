# Prints a line as soon as the shell is ready: in a wish, when its first frame is on the display.
if {[package provide Tk] ne ""} {
    pack [label .label -text Hello] [entry .entry] [button .button -text OK]
    update
    winfo pointerxy .
}
puts ready
exit

# Change anything here, and press Ctrl-Enter.
wm title . Hello

label .label -text "Your name"
entry .name -textvariable name
button .greet -text Greet -command greet
pack .label .name .greet -side left -padx 6 -pady 12
bind .name <Return> greet
focus .name

proc greet {} {
    puts "Greeting $::name"
    tk_messageBox -message "Hello, $::name!"
}

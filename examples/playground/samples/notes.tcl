# The file dialogs can upload and download your own files.
wm title . Notes
ttk::style theme use clam

pack [ttk::frame .bar -padding 4] -fill x
pack [ttk::button .bar.open -text Open... -command openFile] \
     [ttk::button .bar.save -text Save... -command saveFile] \
     -side left -padx 2

text .text -width 50 -height 16 -undo 1 -wrap word \
    -yscrollcommand {.scroll set}
pack [ttk::scrollbar .scroll -command {.text yview}] -side right -fill y
pack .text -fill both -expand 1
focus .text

proc openFile {} {
    set path [tk_getOpenFile]
    if {$path eq ""} return
    set channel [open $path]
    .text replace 1.0 end [read $channel]
    close $channel
}

proc saveFile {} {
    set path [tk_getSaveFile -initialfile notes.txt]
    if {$path eq ""} return
    set channel [open $path w]
    puts -nonewline $channel [.text get 1.0 end-1c]
    close $channel
}

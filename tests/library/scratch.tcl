# A temporary folder for a file of test cases.

close [file tempfile scratch]
file delete $scratch
file mkdir $scratch

# Writes a file below the folder, and gives its path.
proc scratchFile {name text} {
    set path [file join $::scratch $name]
    file mkdir [file dirname $path]
    set channel [open $path w]
    puts $channel $text
    close $channel
    return $path
}

# Starts a second program on the same display, sends it scripts, and prints what comes of each.
tk appname sender
set here 7
set channel [open [list | {*}$argv -name sender] r+]
puts $channel {puts [tk appname]; flush stdout}
flush $channel
gets $channel other
puts [lsort [winfo interps]]
send -async $other {set value 3}
foreach script {{set value} {send sender set here} {error oops}} {
    puts [list [catch {send $other $script} result] $result]
}
puts $channel exit
close $channel
puts [winfo interps]
exit

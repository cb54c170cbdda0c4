proc accept {channel address port} {
    set ::accepted [list $channel $address $port]
}

set server [socket -server accept -myaddr 127.0.0.1 0]
set port [lindex [fconfigure $server -sockname] 2]

# Runs a script with the two ends of a connection in client and peer.
proc connected {options script} {
    upvar 1 client client peer peer
    set client [socket {*}$options 127.0.0.1 $::port]
    vwait ::accepted
    set peer [lindex $::accepted 0]
    try {uplevel 1 $script} finally {catch {close $client}; catch {close $peer}}
}

test {lines pass both ways} {
    connected {} {puts $client ping; flush $client; puts $peer [gets $peer]!; flush $peer; gets $client}
} ping!
test {lines end in CRLF} {
    connected {} {puts $client a; close $client; fconfigure $peer -translation binary; read $peer}
} "a\r\n"
test {both ends agree on the addresses} {
    connected {} {
        list [lindex $accepted 1] [expr {[lindex $accepted 2] == [lindex [fconfigure $client -sockname] 2]}] \
            [expr {[fconfigure $client -peername] eq [fconfigure $peer -sockname]}]
    }
} {127.0.0.1 1 1}
test {the options of a connection} {connected {} {list [dict keys [fconfigure $client]] [fconfigure $client -translation]}} {{-blocking -buffering -buffersize -encoding -eofchar -translation -peername -sockname} {auto crlf}}
test {closing one side leaves the other open} {
    connected {} {
        puts $client request
        close $client write
        puts $peer [string toupper [read $peer]]
        close $peer
        list [read $client] [eof $client]
    }
} "{REQUEST\n\n} 1"
test {an asynchronous connection becomes writable} {
    connected -async {
        fileevent $client writable {set ready 1}
        vwait ready
        list [fconfigure $client -connecting] [fconfigure $client -error]
    }
} {0 {}}
test {a local address can be chosen} {connected {-myaddr 127.0.0.1} {lindex [fconfigure $client -sockname] 0}} 127.0.0.1
test {much data passes without blocking} {
    connected {} {
        fconfigure $client -blocking 0 -translation binary
        fconfigure $peer -blocking 0 -translation binary
        set sent [string repeat \x00\xff\r\n0123456789 500000]
        set received {}
        puts -nonewline $client $sent
        close $client
        fileevent $peer readable {append received [read $peer]; if {[eof $peer]} {set done 1}}
        vwait done
        string equal $sent $received
    }
} 1
fails {an unknown option} {connected {} {fconfigure $client -x}} {bad option "-x": should be one of -blocking, -buffering, -buffersize, -encoding, -eofchar, -translation, -connecting, -peername, or -sockname}
fails {a server has no peer} {fconfigure $server -peername} {can't get peername: socket is not connected} {POSIX ENOTCONN {socket is not connected}}
fails {a port in use} {socket -server accept -myaddr 127.0.0.1 $port} {couldn't open socket: address already in use} {POSIX EADDRINUSE {address already in use}}
test {a failing accept script closes its connection} {
    proc bgerror {message} {set ::failure $message}
    set failing [socket -server {apply {args {error refused}}} -myaddr 127.0.0.1 0]
    set client [socket 127.0.0.1 [lindex [fconfigure $failing -sockname] 2]]
    vwait failure
    list $failure [read $client] [close $client] [close $failing]
} {refused {} {} {}}

# The port of a live connection's client is certain to have no server.
fails {a refused connection} {connected {} {socket 127.0.0.1 [lindex $accepted 2]}} {couldn't open socket: connection refused} {POSIX ECONNREFUSED {connection refused}}
test {a refused asynchronous connection} {
    connected {} {
        set refused [socket -async 127.0.0.1 [lindex $accepted 2]]
        fileevent $refused writable {set ready 1}
        vwait ready
        list [fconfigure $refused -error] [fconfigure $refused -error] [close $refused]
    }
} {{connection refused} {} {}}
fails {no arguments} {socket} {wrong # args: should be "socket ?-myaddr addr? ?-myport myport? ?-async? host port" or "socket -server command ?-myaddr addr? port"} {TCL WRONGARGS}
fails {an asynchronous server} {socket -server accept -async 0} {cannot set -async option for server sockets}
fails {a server with -myport} {socket -server accept -myport 1 0} {option -myport is not valid for servers}
fails {an option without its value} {socket -myaddr} {no argument given for -myaddr option}
fails {a port that is too high} {socket 127.0.0.1 99999} {couldn't open socket: port number too high}
fails {a port that is no number} {socket 127.0.0.1 no-such-service} {expected integer but got "no-such-service"} {TCL VALUE INTEGER}

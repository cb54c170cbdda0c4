# Connections. Each is an array, and a coroutine of the same name that takes requests through its socket in turn:
#
#   socket    the channel
#   key       the server, if the connection is kept for further requests
#   unsent    the tokens that wait to be sent
#   awaited   the tokens that wait for an answer
#   answered  how many answers have come
#   isIdle    whether the coroutine waits for a request
#
# A token's element `carrier` names its connection for as long as it is in one of those queues.

namespace eval ::http {
    # The connection that is kept for each server.
    variable Kept {}
}

proc ::http::Submit {token} {
    variable Kept
    upvar #0 $token state
    set key [expr {$state(-keepalive) ? [list $state(transport) $state(socketinfo) $state(peer)] : ""}]
    set name [expr {[dict exists $Kept $key] ? [dict get $Kept $key] : [Connect $token $key]}]
    upvar #0 $name connection
    lappend connection(unsent) $token
    array set state [list carrier $name sock $connection(socket)]
    if {$connection(isIdle)} {
        fileevent $connection(socket) writable $name
    }
}

proc ::http::Connect {token key} {
    variable Kept
    variable LastId
    upvar #0 $token state
    set options -async
    if {[info exists state(-myaddr)]} {
        lappend options -myaddr $state(-myaddr)
    }
    set socket [uplevel #0 $state(transport) $options $state(peer)]
    fconfigure $socket -blocking 0 -translation binary
    set name ::http::Connection[incr LastId]
    array set $name [list socket $socket key $key unsent {} awaited {} answered 0 isIdle 0]
    if {$key ne ""} {
        dict set Kept $key $name
    }
    coroutine $name Serve $name
    return $name
}

proc ::http::Await {socket event} {
    fileevent $socket $event [info coroutine]
    yield
    fileevent $socket readable {}
    fileevent $socket writable {}
}

proc ::http::Serve {name} {
    upvar #0 $name connection
    set socket $connection(socket)
    try {
        Await $socket writable
        if {![catch {fconfigure $socket -error} reason] && $reason ne ""} {
            ::error "connect failed $reason"
        }
        while {[SendRequests $name] && [ReadAnswer $name]} {}
    } trap {HTTP WITHDRAWN} {} {
        return
    } on error {message options} {
        if {[registerError $socket] ne ""} {
            set message [registerError $socket]
        }
        set token [lindex [concat $connection(awaited) $connection(unsent)] 0]
        if {$token ne "" && ![DeservesRetry $name $token]} {
            Release $name $token error [Problem $message $options]
        }
    }
    Disconnect $name
}

# Sends what may be sent, after waiting for a request if there is none. Tells whether an answer is due.
proc ::http::SendRequests {name} {
    variable http
    upvar #0 $name connection
    set socket $connection(socket)
    if {[llength $connection(unsent)] + [llength $connection(awaited)] == 0} {
        # With nothing asked, the socket only becomes readable when the server hangs up.
        set connection(isIdle) 1
        Await $socket readable
        set connection(isIdle) 0
    }
    while {[llength $connection(unsent)] > 0} {
        set token [lindex $connection(unsent) 0]
        set previous [lindex $connection(awaited) end]
        if {$previous ne "" && !($http(-pipeline) && [IsRepeatable $previous] && [IsRepeatable $token])} {
            break
        }
        set connection(unsent) [lrange $connection(unsent) 1 end]
        lappend connection(awaited) $token
        puts -nonewline $socket [RequestHead $token]
        flush $socket
        if {[set ${token}(hasQuery)]} {
            WriteQuery $token $socket
        }
    }
    expr {[llength $connection(awaited)] > 0}
}

# Tells whether the connection can carry more.
proc ::http::ReadAnswer {name} {
    upvar #0 $name connection
    set token [lindex $connection(awaited) 0]
    upvar #0 $token state
    set status [ReadResponse $token $connection(socket)]
    if {$status eq "eof" && [DeservesRetry $name $token]} {
        return 0
    }
    incr connection(answered)
    Release $name $token $status
    if {$state(upgradeRequest) && [ncode $token] eq "101"} {
        # The socket now belongs to the caller.
        set connection(socket) ""
    }
    expr {$status eq "ok" && $connection(key) ne "" && $state(connection) ne "close"}
}

# A server may close a connection that it has served just as the next request is on its way.
proc ::http::DeservesRetry {name token} {
    upvar #0 $name connection $token state
    expr {$connection(answered) > 0 && $state(http) eq "" && ($token in $connection(unsent) || [MayRepeat $token])}
}

proc ::http::MayRepeat {token} {
    variable http
    upvar #0 $token state
    expr {[IsRepeatable $token] || ($http(-repost) && ![info exists state(-querychannel)])}
}

proc ::http::Dequeue {name token} {
    upvar #0 $name connection $token state
    foreach queue {unsent awaited} {
        set connection($queue) [lsearch -all -inline -not -exact $connection($queue) $token]
    }
    if {[info exists state(inflater)]} {
        $state(inflater) close
    }
    unset -nocomplain state(carrier) state(inflater)
}

# The callback runs outside the coroutine, so that it can wait for another request on the same connection.
proc ::http::Release {name token status {problem {}}} {
    Dequeue $name $token
    after 0 [list ::http::Finish $token $status $problem]
}

# Takes a request off its connection. Once it has been sent, the connection is of no use to those behind it.
proc ::http::Withdraw {token} {
    upvar #0 $token state
    if {![info exists state(carrier)]} {
        return
    }
    set name $state(carrier)
    upvar #0 $name connection
    set wasSent [expr {$token in $connection(awaited)}]
    Dequeue $name $token
    if {$wasSent || [llength $connection(unsent)] + [llength $connection(awaited)] == 0} {
        rename $name {}
        Disconnect $name
    }
}

# Closes a connection, and moves the requests that it still holds to a new one.
proc ::http::Disconnect {name} {
    variable Kept
    variable TransportErrors
    upvar #0 $name connection
    dict unset Kept $connection(key)
    dict unset TransportErrors $connection(socket)
    if {$connection(socket) ne ""} {
        catch {close $connection(socket)}
    }
    foreach token [concat $connection(awaited) $connection(unsent)] {
        if {![info exists ${token}(carrier)]} {
            continue
        } elseif {[set ${token}(http)] ne "" || ($token in $connection(awaited) && ![MayRepeat $token])} {
            Release $name $token eof
        } elseif {[catch {Submit $token} message options]} {
            Release $name $token error [Problem $message $options]
        }
    }
    unset connection
}

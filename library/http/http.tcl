# The http package: an HTTP/1.1 client.
#
# A token names the array that holds one transaction. This file has the commands that scripts call. request.tcl checks
# and writes requests, connection.tcl takes them through sockets in turn, and response.tcl reads the answers.

namespace eval ::http {
    namespace export geturl config reset wait formatQuery quoteString register unregister registerError

    variable http
    array set http {
        -accept */* -pipeline 1 -postfresh 0 -proxyfilter http::ProxyRequired -proxyhost {} -proxyport {} -repost 0
        -urlencoding utf-8 -zip 1
    }
    set http(-useragent) [format "Mozilla/5.0 (%s) http/2.9.8 Tcl/%s" [expr {
        [interp issafe] ? "Windows; U; Windows NT 10.0" :
        "[string totitle $::tcl_platform(platform)]; U; $::tcl_platform(os) $::tcl_platform(osVersion)"
    }] [package provide Tcl]]

    # The default port and the command that makes a socket, for each scheme.
    variable urlTypes
    array set urlTypes {http {80 ::socket}}

    variable defaultCharset iso8859-1
    variable defaultKeepalive 0
    variable strict 1
    # What transports have said went wrong, by socket.
    variable TransportErrors {}
    variable LastId 0

    apply {{} {
        foreach part {request connection response} {
            source [file join [file dirname [info script]] $part.tcl]
        }
    }}
}

proc ::http::config {args} {
    variable http
    set options [lsort [array names http -*]]
    if {[llength $args] == 0} {
        return [concat {*}[lmap option $options {list $option $http($option)}]]
    }
    foreach {option value} $args {
        if {$option ni $options} {
            return -code error "Unknown option $option, must be: [join $options {, }]"
        }
        if {[llength $args] == 1} {
            return $http($option)
        }
        set http($option) $value
    }
}

proc ::http::ProxyRequired {host} {
    variable http
    if {$http(-proxyhost) ne ""} {
        list $http(-proxyhost) [expr {$http(-proxyport) eq "" ? 8080 : $http(-proxyport)}]
    }
}

proc ::http::register {proto port command} {
    variable urlTypes
    set urlTypes([string tolower $proto]) [list $port $command]
}

proc ::http::unregister {proto} {
    variable urlTypes
    set scheme [string tolower $proto]
    if {![info exists urlTypes($scheme)]} {
        return -code error "unsupported url type \"$proto\""
    }
    set registered $urlTypes($scheme)
    unset urlTypes($scheme)
    return $registered
}

proc ::http::registerError {sock args} {
    variable TransportErrors
    if {[llength $args] > 0} {
        dict set TransportErrors $sock [lindex $args 0]
    }
    if {[dict exists $TransportErrors $sock]} {
        return [dict get $TransportErrors $sock]
    }
}

proc ::http::geturl {url args} {
    variable LastId
    set token ::http::[incr LastId]
    upvar #0 $token state
    try {
        PrepareRequest $token $url $args
        Submit $token
    } on error {message options} {
        unset -nocomplain state
        return -code error -errorcode [dict get $options -errorcode] $message
    }
    if {$state(-timeout) > 0} {
        set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
    }
    if {![info exists state(-command)] && [wait $token] eq "error"} {
        lassign $state(error) message - code
        cleanup $token
        return -code error -errorcode $code $message
    }
    return $token
}

proc ::http::wait {token} {
    upvar #0 $token state
    while {[info exists state(status)] && $state(status) eq ""} {
        vwait ${token}(status)
    }
    status $token
}

proc ::http::reset {token {why reset}} {
    upvar #0 $token state
    Withdraw $token
    Finish $token $why
    if {[info exists state]} {
        set state(status) $why
    }
    return
}

proc ::http::cleanup {token} {
    upvar #0 $token state
    Withdraw $token
    if {[info exists state(after)]} {
        after cancel $state(after)
    }
    unset -nocomplain state
}

# Ends a transaction, once. A problem is a list of a message, a stack trace and an error code.
proc ::http::Finish {token status {problem {}}} {
    upvar #0 $token state
    if {![info exists state(status)] || $state(status) ne ""} {
        return
    }
    if {[info exists state(after)]} {
        after cancel $state(after)
    }
    if {$problem ne ""} {
        set state(error) $problem
    }
    set state(state) complete
    set state(status) $status
    if {[info exists state(-command)] && [catch {uplevel #0 $state(-command) [list $token]} message options] == 1} {
        if {[info exists state] && $problem eq ""} {
            array set state [list error [Problem $message $options] status error]
        }
    }
}

proc ::http::Problem {message options} {
    list $message [dict get $options -errorinfo] [dict get $options -errorcode]
}

proc ::http::status {token} {
    upvar #0 $token state
    expr {[info exists state(status)] ? $state(status) : "error"}
}

proc ::http::error {token} {
    upvar #0 $token state
    if {[info exists state(error)]} {
        return $state(error)
    }
}

proc ::http::data {token} {
    set ${token}(body)
}

proc ::http::code {token} {
    set ${token}(http)
}

proc ::http::ncode {token} {
    if {[regexp {\d{3}} [code $token] number]} {
        return $number
    }
    code $token
}

proc ::http::size {token} {
    set ${token}(currentsize)
}

proc ::http::meta {token} {
    set ${token}(meta)
}

proc ::http::formatQuery {args} {
    if {[llength $args] % 2 != 0} {
        return -code error -errorcode [list HTTP BADARGCNT $args] \
            "Incorrect number of arguments, must be an even number."
    }
    join [lmap {key value} $args {string cat [quoteString $key] = [quoteString $value]}] &
}

proc ::http::quoteString {string} {
    variable http
    variable Escapes
    if {![info exists Escapes]} {
        set Escapes {\n %0D%0A}
        for {set code 0} {$code < 256} {incr code} {
            if {![string match {[-._~a-zA-Z0-9]} [format %c $code]]} {
                lappend Escapes [format %c $code] [format %%%02X $code]
            }
        }
    }
    if {$http(-urlencoding) ne ""} {
        set string [encoding convertto $http(-urlencoding) $string]
    } elseif {[regexp {[^\0-\xff]} $string character]} {
        return -code error "can't read \"formMap($character)\": no such element in array"
    }
    string map $Escapes $string
}

interp alias {} ::http::mapReply {} ::http::quoteString

package provide http 2.9.8

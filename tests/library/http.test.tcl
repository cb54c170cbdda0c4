# The http package, against a server on the loopback interface.

source [file join [file dirname [info script]] scratch.tcl]
package require http

proc respond {socket headers body} {
    puts -nonewline $socket [join [list "HTTP/1.1 200 OK" {*}$headers "" $body] \r\n]
}

proc respondWith {socket body args} {
    respond $socket [list {*}$args "Content-Length: [string length $body]"] $body
}

# The server shares this process with the client, so it must never block.
proc receive {socket size} {
    set text ""
    while {![eof $socket] && ($size eq "head" ? ![string match *\r\n\r\n $text] : [string length $text] < $size)} {
        yield
        append text [read $socket 1]
    }
    return $text
}

# Tells whether the connection stays open.
proc serve {socket} {
    set lines [lassign [split [string map {\r {}} [string trim [receive $socket head]]] \n] request]
    if {$request eq ""} {
        return 0
    }
    set fields {Content-Length 0}
    foreach line $lines {
        dict set fields {*}[lrange [regexp -inline {^([^:]+): (.*)$} $line] 1 2]
    }
    set query [receive $socket [dict get $fields Content-Length]]
    set ::lastRequest [list $request $fields $query]
    switch -glob -- [lindex $request 1] {
        /text {respondWith $socket caf\xc3\xa9\r\n "Content-Type: text/plain; charset=utf-8"}
        /bytes {respondWith $socket \xc3\xa9\r\n "Content-Type: image/png"}
        /chunks {respond $socket {"Transfer-Encoding: chunked"} 3\r\nabc\r\n2\r\nde\r\n0\r\n\r\n}
        /zipped {respondWith $socket [zlib gzip squeezed] "Content-Encoding: gzip"}
        /endless {respond $socket {"Connection: close"} "until the end"}
        /missing {puts -nonewline $socket "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n"}
        /silence {return 1}
        /hangup {}
        default {respondWith $socket [lindex $request 1]}
    }
    flush $socket
    expr {[dict get $fields Connection] ne "close"}
}

proc accept {socket address port} {
    incr ::connections
    fconfigure $socket -translation binary -blocking 0
    fileevent $socket readable server-$socket
    coroutine server-$socket apply {{socket} {
        catch {while {[serve $socket]} {}}
        close $socket
    }} $socket
}

set server [socket -server accept -myaddr 127.0.0.1 0]
set port [lindex [fconfigure $server -sockname] 2]
set site http://127.0.0.1:$port

proc fetch {path args} {
    set token [http::geturl $::site$path {*}$args]
    set outcome [list [http::status $token] [http::ncode $token] [http::data $token]]
    http::cleanup $token
    return $outcome
}

test {text is decoded} {
    fetch /text
} {ok 200 {café
}}

test {other types stay bytes} {
    binary encode hex [lindex [fetch /bytes] 2]
} c3a90d0a

test {-binary keeps text as bytes} {
    binary encode hex [lindex [fetch /text -binary 1] 2]
} 636166c3a90d0a

test {chunked, compressed and unmeasured bodies are read} {
    lmap path {/chunks /zipped /endless} {fetch $path}
} {{ok 200 abcde} {ok 200 squeezed} {ok 200 {until the end}}}

test {the status line and headers are kept} {
    set token [http::geturl $site/missing]; list [http::code $token] [http::meta $token] [http::size $token]
} {{HTTP/1.1 404 Not Found} {Content-Length 0} 0}

test {a query is posted with its headers} {
    fetch /form?x=1#part -query [http::formatQuery a {b c} é &] -headers {X-Extra "one\ntwo" Accept text/*}
    lassign $lastRequest line fields query
    list $line $query [lmap key {Content-Type X-Extra Accept} {dict get $fields $key}]
} {{POST /form?x=1 HTTP/1.1} a=b%20c&%C3%A9=%26 {application/x-www-form-urlencoded onetwo text/*}}

test {a query may come from a channel, and reports progress} {
    set channel [open [scratchFile query 123456789]]
    set sent {}
    fetch /upload -method PUT -querychannel $channel -queryblocksize 6 -queryprogress {apply {{token total done} {lappend ::sent $done/$total}}}
    close $channel
    list [lindex $lastRequest 0] [string trim [lindex $lastRequest 2]] [lindex $sent 0] [lindex $sent end]
} {{PUT /upload HTTP/1.1} 123456789 6/10 10/10}

test {-validate asks for the head only} {
    list [fetch /text -validate 1] [lindex $lastRequest 0]
} {{ok 200 {}} {HEAD /text HTTP/1.1}}

test {a body may go to a channel, and reports progress} {
    set channel [open $scratch/body w]
    set outcome [fetch /bytes -channel $channel -progress {apply {{token total done} {set ::received $done/$total}}}]
    close $channel
    list $outcome [file size $scratch/body] $received
} {{ok 200 {}} 4 4/4}

test {a handler reads for itself} {
    fetch /handled -handler {apply {{socket token} {string length [append ::handled [read $socket]]}}}; set handled
} /handled

test {-command is called in the background} {
    set token [http::geturl $site/later -command {set ::finished}]; list [http::status $token] [http::wait $token] [http::data $finished]
} {{} ok /later}

test {kept requests share one connection, and are answered in order} {
    set connections 0
    set tokens [lmap path {/1 /2 /3} {http::geturl $site$path -keepalive 1 -command list}]
    list [lmap token $tokens {http::wait $token; http::data $token}] [fetch /4 -keepalive 1 -query q] $connections
} {{/1 /2 /3} {ok 200 /4} 1}

test {a silent server times out} {
    lindex [fetch /silence -timeout 50] 0
} timeout

test {a server may hang up} {
    lindex [fetch /hangup] 0
} eof

test {reset ends a request} {
    set token [http::geturl $site/silence -command list]; http::reset $token enough; http::status $token
} enough

test {a callback may end its own request} {
    set stop {apply {{token total done} {http::reset $token stopped}}}
    list [lindex [fetch /chunks -progress $stop] 0] [fetch /next]
} {stopped {ok 200 /next}}

test {a proxy is sent the whole URL} {
    http::config -proxyhost 127.0.0.1 -proxyport $port
    set token [http::geturl http://127.0.0.1:1/far]
    http::config -proxyhost {}
    http::data $token
} http://127.0.0.1:1/far

test {a scheme can be registered} {
    http::register demo $port socket; list [http::data [http::geturl demo://127.0.0.1/own]] [lindex [http::unregister demo] 1]
} {/own socket}

fails {a bad URL is refused} {
    http::geturl "$site/a b"
} {Illegal characters in URL path}

fails {a bad option value is refused} {
    http::geturl $site -timeout soon
} {Bad value for -timeout (soon), must be integer}

fails {a closed port is an error} {
    close $server; fetch /
} {connect failed connection refused}

file delete -force $scratch

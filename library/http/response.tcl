# Reading a response. These procedures run in a connection's coroutine, and yield while there is nothing to read.

# Gives the status: ok, or eof if the server hung up too early.
proc ::http::ReadResponse {token socket} {
    upvar #0 $token state
    try {
        ReadHead $token $socket
        if {$state(method) ne "HEAD" && [ncode $token] ni {101 204 304}} {
            set state(state) body
            ReadBody $token $socket
        }
        return ok
    } trap {HTTP EOF} {} {
        return eof
    }
}

proc ::http::ReadLine {socket} {
    while {[gets $socket line] < 0} {
        if {[eof $socket]} {
            throw {HTTP EOF} "the server closed the connection"
        }
        Await $socket readable
    }
    string trimright $line \r
}

proc ::http::ReadFields {socket} {
    set fields {}
    while {[set line [ReadLine $socket]] ne ""} {
        if {[regexp {^([^:\s][^:]*):(.*)$} $line - key value]} {
            lappend fields $key [string trim $value]
        } elseif {[llength $fields] > 0} {
            lset fields end "[lindex $fields end] [string trim $line]"
        }
    }
    return $fields
}

proc ::http::ReadHead {token socket} {
    upvar #0 $token state
    # Blank lines and interim responses may come first.
    while {$state(http) eq "" || ([string match 1?? [ncode $token]] && [ncode $token] ne "101")} {
        set state(http) [ReadLine $socket]
        if {$state(http) ne ""} {
            set state(state) header
            set state(meta) [ReadFields $socket]
        }
    }
    foreach {key value} $state(meta) {
        switch -- [string tolower $key] {
            content-length {
                if {![regexp {^\d+$} $value]} {
                    ::error "invalid Content-Length \"$value\""
                }
                set state(totalsize) [scan $value %lld]
            }
            content-encoding {set state(coding) $value}
            transfer-encoding {set state(transfer) [string tolower $value]}
            content-type {
                set state(type) [string tolower $value]
                regexp -nocase {charset\s*=\s*"?([^\s;"]+)} $value - state(charset)
            }
        }
    }
    set wishes [concat [FieldValues $state(meta) connection] [FieldValues $state(meta) proxy-connection]]
    set isOld [string match HTTP/1.0* $state(http)]
    if {[string match -nocase *close* $wishes] || ($isOld && ![string match -nocase *keep-alive* $wishes])} {
        set state(connection) close
    }
    set isText [regexp {^\s*(text/|application/(json|xml)|[^;]*\+xml)} $state(type)]
    set state(binary) [expr {$state(-binary) || !$isText}]
}

proc ::http::ReadBody {token socket} {
    upvar #0 $token state
    if {$state(binary) && [info exists state(-channel)]} {
        fconfigure $state(-channel) -translation binary
    }
    set length [expr {[HasField $state(meta) content-length] ? $state(totalsize) : Inf}]
    if {[info exists state(-handler)]} {
        LetHandlerRead $token $socket $length
    } elseif {[info exists state(transfer)] && [string match *chunked $state(transfer)]} {
        ReadChunks $token $socket
    } else {
        ReadBytes $token $socket $length
    }
    if {!$state(binary)} {
        set state(body) [string map {\r\n \n \r \n} [encoding convertfrom [EncodingOf $state(charset)] $state(body)]]
    }
}

proc ::http::ReadChunks {token socket} {
    upvar #0 $token state
    while 1 {
        set line [ReadLine $socket]
        if {![regexp {^\s*([[:xdigit:]]+)} $line - digits]} {
            ::error "invalid chunk size \"$line\""
        }
        if {[scan $digits %llx] == 0} {
            break
        }
        ReadBytes $token $socket [scan $digits %llx]
        ReadLine $socket
    }
    lappend state(meta) {*}[ReadFields $socket]
}

# An infinite length means all that comes until the server hangs up.
proc ::http::ReadBytes {token socket length} {
    upvar #0 $token state
    while {$length > 0} {
        Await $socket readable
        set block [read $socket [expr {min($length, max($state(-blocksize), 1))}]]
        if {$block ne ""} {
            Deliver $token $block
            set length [expr {$length - [string length $block]}]
            NoteProgress $token [string length $block]
        } elseif {[eof $socket]} {
            return [NoteHangUp $token $length]
        }
    }
}

proc ::http::LetHandlerRead {token socket length} {
    upvar #0 $token state
    if {!$state(binary)} {
        fconfigure $socket -translation auto -encoding [EncodingOf $state(charset)]
    }
    while {$state(currentsize) < $length && ![eof $socket]} {
        Await $socket readable
        set count [Notify $token -handler $socket $token]
        if {![string is integer -strict $count]} {
            ::error "the -handler procedure for http::geturl must return an integer (the number of bytes read)"
        }
        NoteProgress $token [expr {max($count, 0)}]
    }
}

proc ::http::NoteProgress {token count} {
    upvar #0 $token state
    incr state(currentsize) $count
    Notify $token -progress $token $state(totalsize) $state(currentsize)
}

proc ::http::NoteHangUp {token missing} {
    set ${token}(connection) close
    if {$missing < Inf} {
        throw {HTTP EOF} "the server closed the connection"
    }
}

proc ::http::Deliver {token block} {
    upvar #0 $token state
    if {[string tolower $state(coding)] ni {{} identity}} {
        if {![info exists state(inflater)]} {
            set state(inflater) [zlib stream [InflationMode $state(coding) $block]]
        }
        $state(inflater) put $block
        set block ""
        while {[set piece [$state(inflater) get]] ne ""} {
            append block $piece
        }
    }
    if {[info exists state(-channel)]} {
        puts -nonewline $state(-channel) $block
    } else {
        append state(body) $block
    }
}

# Servers disagree on whether "deflate" has a zlib header, so the first byte decides.
proc ::http::InflationMode {coding firstBlock} {
    switch -- [string tolower $coding] {
        gzip - x-gzip {return gunzip}
        compress - x-compress {return decompress}
        deflate {return [expr {[scan $firstBlock %c] % 16 == 8 ? "decompress" : "inflate"}]}
    }
    ::error "unsupported content-encoding \"$coding\""
}

# Tcl's name for a character set. Bytes in an unknown one are kept as they are.
proc ::http::EncodingOf {charset} {
    set name [string map {
        iso-8859- iso8859- iso-2022- iso2022- windows- cp shift_jis shiftjis shift-jis shiftjis us-ascii ascii
    } [string tolower $charset]]
    expr {$name in [encoding names] ? $name : "iso8859-1"}
}

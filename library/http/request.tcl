# Checking the arguments of http::geturl, and writing the request.

namespace eval ::http {
    # The class of `string is` that each option's value must have, if any.
    variable RequestOptions {
        -binary boolean -blocksize integer -channel {} -command {} -handler {} -headers list -keepalive boolean
        -method {} -myaddr {} -progress {} -protocol {} -query {} -queryblocksize integer -querychannel {}
        -queryprogress {} -strict boolean -timeout integer -type {} -validate boolean
    }
}

proc ::http::PrepareRequest {token url options} {
    variable http
    upvar #0 $token state
    array set state {
        -binary false -blocksize 8192 -headers {} -protocol 1.1 -queryblocksize 8192 -queryprogress {} -timeout 0
        -type application/x-www-form-urlencoded -validate 0
        binary 0 body {} coding {} connection keep-alive currentsize 0 http {} meta {} querylength 0 queryoffset 0
        state connecting status {} totalsize 0 type application/octet-stream
    }
    array set state [list -keepalive $::http::defaultKeepalive -strict $::http::strict charset $::http::defaultCharset]
    array set state [CheckOptions $options]
    Address $token $url
    set hasQuery [expr {[info exists state(-querychannel)] || ([info exists state(-query)] && $state(-query) ne "")}]
    set state(method) [expr {$hasQuery ? "POST" : $state(-validate) ? "HEAD" : "GET"}]
    if {[info exists state(-method)] && $state(-method) ne ""} {
        set state(method) $state(-method)
    }
    if {$hasQuery} {
        set state(querylength) [QueryLength $token]
    }
    set state(hasQuery) $hasQuery
    set state(upgradeRequest) [expr {[HasField $state(-headers) upgrade] && [HasField $state(-headers) connection]}]
    if {[info exists state(-handler)]} {
        set state(-protocol) 1.0
    }
    if {$state(-protocol) < 1.1 || $state(upgradeRequest) || ($http(-postfresh) && ![IsRepeatable $token])} {
        set state(-keepalive) 0
    }
}

proc ::http::CheckOptions {options} {
    variable RequestOptions
    set checked {}
    foreach {option value} $options {
        if {![dict exists $RequestOptions $option]} {
            ::error "Unknown option $option, can be: [join [dict keys $RequestOptions] {, }]"
        }
        set class [dict get $RequestOptions $option]
        if {$class ne "" && ![string is $class -strict $value]} {
            ::error "Bad value for $option ($value), must be $class"
        }
        if {$option eq "-headers" && [llength $value] % 2 != 0} {
            ::error "Bad value for $option ($value), number of list elements must be even"
        }
        dict set checked $option $value
    }
    if {[dict exists $checked -query] && [dict exists $checked -querychannel]} {
        ::error "Can't combine -query and -querychannel options!"
    }
    return $checked
}

# Works out from the URL where to connect and what to ask for.
proc ::http::Address {token url} {
    variable http
    variable urlTypes
    upvar #0 $token state
    set pattern {^(?:(\w+)://)?(?:([^@/#?]+)@)?(\[[^\]]*\]|[^/:#?]*)(?::(\d+))?([/?][^#]*)?(?:#.*)?$}
    if {![regexp $pattern $url - scheme user host port target]} {
        ::error "Unsupported URL: $url"
    }
    if {$host eq ""} {
        ::error "Missing host part: $url"
    }
    if {$port ne "" && [scan $port %lld] > 65535} {
        ::error "Invalid port number: $port"
    }
    if {$state(-strict)} {
        CheckCharacters user $user {-\w.~!$&'()*+,;=:}
        CheckCharacters path $target {-\w.~!$&'()*+,;=:@/?}
    }
    set scheme [expr {$scheme eq "" ? "http" : $scheme}]
    if {![info exists urlTypes([string tolower $scheme])]} {
        ::error "Unsupported URL type \"$scheme\""
    }
    lassign $urlTypes([string tolower $scheme]) defaultPort state(transport)
    set target /[string range $target [string match /* $target] end]
    set state(url) $scheme://[expr {$user eq "" ? "" : "$user@"}]$host[expr {$port eq "" ? "" : ":$port"}]$target
    set port [expr {$port eq "" ? $defaultPort : [scan $port %d]}]
    set state(authority) $host[expr {$port == $defaultPort ? "" : ":$port"}]
    array set state [list host [string trim $host {[]}] path [lindex [split $target ?] 0] socketinfo $host:$port]
    if {![catch {uplevel #0 $http(-proxyfilter) [list $state(host)]} proxy] && [lindex $proxy 0] ne ""} {
        array set state [list peer [lrange $proxy 0 1] target $state(url)]
    } else {
        array set state [list peer [list $state(host) $port] target $target]
    }
}

proc ::http::CheckCharacters {part text allowed} {
    if {[regexp {%(?![[:xdigit:]]{2}).?.?} $text escape]} {
        ::error "Illegal encoding character usage \"$escape\" in URL $part"
    }
    if {[regexp "\[^$allowed%\]" $text]} {
        ::error "Illegal characters in URL $part"
    }
}

proc ::http::HasField {headers name} {
    expr {[llength [FieldValues $headers $name]] > 0}
}

proc ::http::FieldValues {headers name} {
    lmap {key value} $headers {
        if {![string equal -nocase $key $name]} {
            continue
        }
        set value
    }
}

proc ::http::QueryLength {token} {
    upvar #0 $token state
    if {[HasField $state(-headers) content-length]} {
        return [lindex [FieldValues $state(-headers) content-length] end]
    }
    if {![info exists state(-querychannel)]} {
        return [string length $state(-query)]
    }
    set start [tell $state(-querychannel)]
    seek $state(-querychannel) 0 end
    set length [expr {[tell $state(-querychannel)] - $start}]
    seek $state(-querychannel) $start
    return $length
}

# Whether a request may be sent before others are answered, and sent again if it is not answered.
proc ::http::IsRepeatable {token} {
    upvar #0 $token state
    expr {$state(method) in {GET HEAD} && !$state(hasQuery)}
}

proc ::http::RequestHead {token} {
    variable http
    upvar #0 $token state
    set own $state(-headers)
    set before [list Host $state(authority) User-Agent $http(-useragent) \
        Connection [expr {$state(-keepalive) ? "keep-alive" : "close"}]]
    set after [list Accept $http(-accept)]
    if {$http(-zip) && ![info exists state(-handler)]} {
        lappend after Accept-Encoding gzip,deflate,compress
    }
    if {$state(hasQuery)} {
        lappend after Content-Type $state(-type) Content-Length $state(querylength)
    }
    set lines [list "$state(method) $state(target) HTTP/$state(-protocol)"]
    foreach fields [list $before $own $after] isDefault {1 0 1} {
        foreach {key value} $fields {
            if {$key ne "" && !($isDefault && [HasField $own $key])} {
                lappend lines "[string map {" " -} $key]: $value"
            }
        }
    }
    return [join [lmap line $lines {string map {\n "" \r ""} $line}] \r\n]\r\n\r\n
}

# A failed write is only noted, because the server may have answered early and hung up.
proc ::http::WriteQuery {token socket} {
    upvar #0 $token state
    set state(queryoffset) 0
    set size [expr {max($state(-queryblocksize), 1)}]
    if {[info exists state(-querychannel)]} {
        fconfigure $state(-querychannel) -blocking 1 -translation binary
    }
    while 1 {
        if {[info exists state(-querychannel)]} {
            set block [read $state(-querychannel) $size]
        } else {
            set block [string range $state(-query) $state(queryoffset) $state(queryoffset)+[expr {$size - 1}]]
        }
        if {$block eq ""} {
            return
        }
        Await $socket writable
        if {[catch {puts -nonewline $socket $block; flush $socket} message]} {
            set state(posterror) $message
            return
        }
        incr state(queryoffset) [string length $block]
        Notify $token -queryprogress $token $state(querylength) $state(queryoffset)
    }
}

# Runs a callback from within a connection's coroutine, which must stop if the callback ends the transaction.
proc ::http::Notify {token option args} {
    upvar #0 $token state
    if {![info exists state($option)] || $state($option) eq ""} {
        return
    }
    set result [uplevel #0 $state($option) $args]
    if {![info exists state(carrier)]} {
        throw {HTTP WITHDRAWN} "the request was withdrawn"
    }
    return $result
}

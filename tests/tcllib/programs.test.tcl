# Programs that use tcllib, which must be installed where the system keeps its packages.

if {[catch {package require snit}]} {
    if {[info exists env(CI)] && $env(CI) eq "true"} {
        error "tcllib is not installed"
    }
    puts "skip needs tcllib"
    return
}
foreach name {struct json json::write csv sha256 math::bignum textutil fileutil} {
    package require $name
}
source [file join [file dirname [info script]] .. library scratch.tcl]

snit::type Ledger {
    typevariable opened 0
    variable entries {}
    option -limit -default 100 -type {snit::integer -min 0}
    component history
    delegate method {undo *} to history
    constructor {args} {
        incr opened
        install history using struct::stack %AUTO%
        $self configurelist $args
    }
    destructor {
        $history destroy
    }
    typemethod opened {} {
        return $opened
    }
    method add {amount} {
        if {[tcl::mathop::+ $amount {*}$entries] > $options(-limit)} {
            throw {LEDGER FULL} "over the limit"
        }
        $history push $amount
        lappend entries $amount
    }
}

test {snit types have options, methods and components} {
    Ledger books -limit 10
    books add 4
    list [books add 5] [catch {books add 2} message] $message [books undo peek] [books cget -limit] [Ledger opened]
} {{4 5} 1 {over the limit} 5 10 1}

test {snit checks options and lists methods} {
    list [catch {books configure -limit -1} message] $message [lsort [books info methods]] [books destroy]
} {1 {invalid -limit value: invalid value "-1", expected integer no less than 0} {add cget configure configurelist destroy info {undo *}} {}}

test {struct graphs are walked} {
    struct::graph roads
    roads node insert a b c d
    foreach {from to} {a b b c a d c a} {
        roads arc insert $from $to $from$to
    }
    roads walk a -type bfs -command {apply {{action graph node} {lappend ::visited $node}}}
    list $visited [roads node degree -out a] [lsort [roads arcs -in a]]
} {{a b d c} 2 ca}

test {struct trees are serialized} {
    struct::tree family
    family insert root end x y
    family insert x end z
    family set z age 3
    list [family serialize] [family depth z] [family descendants root]
} {{root {} {} x 0 {} y 0 {} z 3 {age 3}} 2 {x y z}}

test {struct matrices are sorted and formatted} {
    struct::matrix table
    table add columns 2
    foreach row {{pear 12} {apple 7} {fig 100}} {
        table add row $row
    }
    table sort rows 0
    table format 2string
} {apple 7  
fig   100
pear  12 }

test {struct queues, sets and lists} {
    struct::prioqueue jobs
    jobs put low 1 high 9 middle 5
    list [jobs get 3] [lsort [struct::set symdiff {a b c} {b d}]] [struct::list permutations {1 2 3}] \
        [struct::list longestCommonSubsequence {a b c d} {b x d}]
} {{high middle low} {a c d} {{1 2 3} {1 3 2} {2 1 3} {2 3 1} {3 1 2} {3 2 1}} {{1 3} {0 2}}}

test {json is parsed} {
    json::json2dict {{"name": "caf\u00e9 \"x\"", "list": [1, -2.5e3, true, null], "empty": {}}}
} {name {café "x"} list {1 -2.5e3 true null} empty {}}

test {json is written} {
    json::write object text [json::write string a\tb] list [json::write array 1 2]
} {{
    "text" : "a\tb",
    "list" : [1,2]
}}

test {bad json is refused} {
    catch {json::json2dict {{"a": }}}
} 1

test {csv is split and joined} {
    list [csv::split {a,"b,""c""",,d}] [csv::join {1 {two words} x,y {"q"}}] [csv::split {a;b} {;}]
} {{a b,\"c\" {} d} {1,two words,"x,y","""q"""} {a b}}

test {sha256 digests text} {
    list [sha2::sha256 -hex [string repeat abc 100]] [sha2::hmac -hex -key secret message]
} {d9f5aeb06abebb3be3f38adec9a2e3b94228d52193be923eb4e24c9b56ee0930 8b5f48702995c1598c573db1e21866a9b825d4a794d169d7060a03605796360b}

test {math::bignum multiplies, divides and takes roots} {
    set big [math::bignum::pow [math::bignum::fromstr 123456789] [math::bignum::fromstr 7]]
    lmap number [list $big {*}[math::bignum::divqr $big [math::bignum::fromstr 987654321987]] [math::bignum::sqrt $big]] {
        math::bignum::tostr $number
    }
} {437124189620885610010004822109262358637075660656881926429 442588241543319300282541539885992012755646663 205877847048 20907515146972526108652352786}

test {textutil fills, indents and splits} {
    set text "The quick brown fox jumps over the lazy dog near the quiet river bank"
    list [textutil::indent [textutil::adjust $text -length 24 -justify plain] "> "] [textutil::splitx a1b22c {\d+}] \
        [textutil::untabify2 a\tb 4] [textutil::longestCommonPrefix flower flow flight]
} {{> The  quick  brown    fox
> jumps over  the lazy dog
> near    the  quiet river
> bank} {a b c} {a   b} fl}

test {fileutil writes, edits, finds and reads files} {
    file mkdir $scratch/a/b
    fileutil::writeFile $scratch/a/b/notes.txt one\ntwo\n
    fileutil::appendToFile $scratch/a/b/notes.txt three\n
    fileutil::updateInPlace $scratch/a/b/notes.txt {string map {two 2}}
    set found [fileutil::findByPattern $scratch -glob *.txt]
    list [fileutil::stripPath $scratch {*}$found] [fileutil::cat {*}$found] [fileutil::fileType {*}$found] \
        [llength [fileutil::grep {^t} $found]]
} {a/b/notes.txt {one
2
three
} text 1}

file delete -force $scratch

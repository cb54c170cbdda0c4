proc packed {args} {
    binary encode hex [binary format {*}$args]
}

test "format pads strings" {
    packed "a3 A3 a* a" x y zz long
} 7800007920207a7a6c

test "format packs digits from either end" {
    packed "b5 B5 h3 H*" 11101 11101 abc def
} 17e8ba0cdef0

test "format packs integers in both byte orders" {
    packed "c s S t i I n" 257 1 1 1 -2 2 2
} 01010000010100feffffff0000000202000000

test "format packs wide integers" {
    packed "w W m" 0x0102030405060708 -1 1
} 0807060504030201ffffffffffffffff0100000000000000

test "format packs floats" {
    packed "f r R d q Q" 1 1e99 1 1 1 1
} 0000803fffff7f7f3f800000000000000000f03f000000000000f03f3ff0000000000000

test "format packs lists" {
    packed "c2 S*" {1 2 3} {4 5}
} 010200040005

test "format moves about" {
    packed "a3 X2 a @5 x2 X* c" abc Z 1
} 015a6300000000

fails "format needs enough elements" {
    binary format c3 {1 2}
} {number of elements in list does not match count}

fails "format checks digits" {
    binary format b* 102
} {expected binary string but got "102" instead}

fails "format rejects an unknown field" {
    binary format z 1
} {bad field specifier "z"}

test "scan trims only for A" {
    binary scan "a \0b \0" a3A* p q
    list $p $q
} "\{a \u0000\} b"

test "scan reads digits" {
    binary scan \x07\x07\xab\xab b3B*X2h2H* p q r s
    list $p $q $r $s
} {111 000001111010101110101011 ba ab}

test "scan reads signed and unsigned integers" {
    binary scan [string repeat \xff 8] "c cu s Su @0 i iu @0 w @0 Wu" a b c d e f g h
    list $a $b $c $d $e $f $g $h
} {-1 255 -1 65535 -1 4294967295 -1 18446744073709551615}

test "scan reads floats and lists" {
    binary scan [binary format Rd2c 0.5 {1.5 -2} 7] Rd*x0c1 p q r
    list $p $q $r
} {0.5 {1.5 -2.0} 7}

test "scan keeps the payload of a NaN" {
    binary scan [binary format q -NaN(1f)] q p
    set p
} {-NaN(1f)}

test "scan stops where the data does" {
    binary scan abc a2a2a p q r
} 1

test "base64 pads and wraps" {
    list [binary encode base64 a] [binary encode base64 -maxlen 3 -wrapchar | abcde]
} {YQ== YWJ|jZG|U=}

test "base64 skips stray characters" {
    binary decode base64 "YW\nJj:ZA=="
} abcd

fails "strict base64 does not" {
    binary decode base64 -strict "YW Jj"
} {invalid base64 character " " at position 2} {TCL BINARY DECODE INVALID}

test "hex allows white space" {
    binary decode hex "61 6A\n6"
} aj

fails "hex rejects other characters" {
    binary decode hex 6x
} {invalid hexadecimal digit "x" at position 1} {TCL BINARY DECODE INVALID}

test "uuencode makes lines" {
    binary encode uuencode -maxlen 9 abcdefgh
} "&86)C9&5F\n\"9V@\n"

test "uuencode round-trips every length" {
    lmap n {0 1 2 3 45 46 100} {
        set data [string repeat \xfe $n]
        string equal [binary decode uuencode [binary encode uuencode $data]] $data
    }
} {1 1 1 1 1 1 1}

source [file dirname [info script]]/support.tcl

proc loadBytes {contents} {
    writeBytes given $contents
    letter::storage::load given tswish-letter
}

test {a file has its version, fields and body} {
    letter::storage::store a tswish-letter [dict create to "A\n\n B" body "x: y\n" subject Grüße]
    readText a
} "tswish-letter 1\nto: A\n \n  B\nsubject: Grüße\n\nx: y\n"

test {any text comes back as it was} {
    set letter [dict create to " \n\nb: c\n" subject "\{\\ \x1a\0" body "\n\n \f\u00ad\ud83d\ude00\t\n"]
    letter::storage::store a tswish-letter $letter
    string equal [letter::storage::load a tswish-letter] $letter
} 1

test {a file may come from another editor} {
    loadBytes "\xef\xbb\xbftswish-letter 1\r\nsubject:x\r\n\r\nbody"
} {subject x body body}

fails {a newer version is refused} {loadBytes "tswish-letter 2\n"} \
    {"given" is in version 2 of the format, and this program reads up to 1} {LETTER VERSION}
fails {another kind of file is refused} {loadBytes ""} {"given" is not a tswish-letter file} {LETTER FORMAT}
fails {a damaged field is refused} {loadBytes "tswish-letter 1\na: b\n???\n"} {line 3 of "given" is not a field}

test {saving keeps links and permissions} {
    writeBytes real old
    file attributes real -permissions 0600
    file link -symbolic link real
    letter::storage::replace link new
    list [file type link] [readBytes real] [file attributes real -permissions]
} {link new 00600}

test {a write that fails half way leaves the old file, and no other} {
    file mkdir full
    writeBytes full/a old
    set fail {apply {args {throw {POSIX ENOSPC {no space left on device}} full}}}
    trace add execution puts leave $fail
    catch {letter::storage::replace full/a new} message
    trace remove execution puts leave $fail
    list [string match {couldn't write "*/full/a": no space left on device} $message] [readBytes full/a] \
        [glob -nocomplain -types {f hidden} -directory full *]
} {1 old {}}

test {a setting with a bad value takes its default} {
    writeBytes settings "tswish-letter-settings 1\nquotes: klingon\nlists: flat\n"
    dict filter [letter::settings::load settings] key quotes lists
} {quotes german lists flat}

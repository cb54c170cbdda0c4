source [file join [file dirname [info script]] ../../support/files.tcl]

# Empties the folder, then makes these files. A name that ends in a slash is a directory.
proc given {args} {
    file delete -force {*}[glob -nocomplain *]
    foreach name $args {
        file mkdir [file dirname ${name}x]
        if {![string match */ $name]} {
            writeBytes $name $name
        }
    }
}

proc tree {} {
    lsort [glob -nocomplain * */* */*/*]
}

test {questions about a file, a directory and nothing} {
    given a d/
    lmap question {exists isfile isdirectory readable writable executable owned} {
        lmap name {a d missing} {file $question $name}
    }
} {{1 1 0} {1 0 0} {0 1 0} {1 1 0} {1 1 0} {0 1 0} {1 1 0}}
test {stat follows a link, and lstat does not} {
    given abc
    file link link abc
    file stat link followed
    file lstat link own
    list [lsort [array names own]] $followed(type) $followed(size) $own(type) [file type link] [file size abc]
} {{atime blksize blocks ctime dev gid ino mode mtime nlink size type uid} file 3 link link 3}
test {times can be set} {list [file mtime abc 1000000] [file atime abc 2000000] [file mtime abc]} {1000000 2000000 1000000}
test {links are read} {list [file readlink link] [file link link] [file link -hard twin abc] [file type twin]} {abc abc abc file}
test {normalize resolves links, except the last} {
    given d/e/a
    file link link d/e
    lmap name {link link/a link/../x} {string map [list [pwd] {}] [file normalize $name]}
} {/link /d/e/a /d/x}
test {permissions in each notation} {
    given a
    lmap mode {0640 rwxr-x--x u-x,go+r a=r g+ws rw-r--r-T} {
        file attributes a -permissions $mode
        file attributes a -permissions
    }
} {00640 00751 00655 00444 02464 01644}
test {the owner can be read and set} {
    file attributes a -owner [file attributes a -owner] -group [file attributes a -group]
    dict keys [file attributes a]
} {-group -owner -permissions}
test {mkdir makes parents, and accepts what exists} {given; file mkdir a/b/c a/b d; tree} {a a/b a/b/c d}
test {copy keeps contents, permissions and time} {
    given a
    file attributes a -permissions 0604
    file mtime a 1000000
    file copy a b
    list [readBytes b] [file attributes b -permissions] [file mtime b]
} {a 00604 1000000}
test {copy takes trees and links into a directory} {
    given a d/e/f into/
    file link link a
    file copy a d link into
    list [tree] [file type into/link] [readBytes into/d/e/f]
} {{a d d/e d/e/f into into/a into/d into/d/e into/link link} link d/e/f}
test {-force replaces a file} {given a b c; file copy -force a b; file rename -force -- b c; list [tree] [readBytes c]} {{a c} a}
test {a file copied onto itself stays} {given a; file copy -force a ./a; readBytes a} a
test {rename moves into a directory} {given a d/e into/; file rename a d into; tree} {into into/a into/d into/d/e}
test {delete ignores what is missing} {given a d/ e/f; file delete a d missing; file delete -force e; tree} {}
test {delete does not follow links} {given d/a e/; file link e/link ../d; file delete -force e; tree} {d d/a}
test {tempfile follows a template} {
    given
    withChannel [file tempfile path ./pre.txt] {} {puts $f a; seek $f 0; list [gets $f] [string match pre*.txt [file tail $path]]}
} {a 1}
test {cd changes what names mean} {given d/a; cd d; list [file tail [pwd]] [file exists a] [cd ..]} {d 1 {}}

fails {copying nothing} {given a b d/e f/a/ f/d/x; file copy missing x} {error copying "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {copying onto a file} {file copy a b} {error copying "a" to "b": file already exists} {POSIX EEXIST {file already exists}}
fails {copying several to a file} {file copy a b a} {error copying: target "a" is not a directory} {POSIX ENOTDIR {not a directory}}
fails {copying a directory onto a file} {file copy -force d a} {can't overwrite file "a" with directory "d"}
fails {copying a file onto a directory} {file copy -force a f} {can't overwrite directory "f/a" with file "a"}
fails {copying into nowhere} {file copy a missing/a} {error copying "a" to "missing/a": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {renaming a directory into itself} {file rename d d/x} {error renaming "d" to "d/x": trying to rename a volume or move a directory into itself}
fails {renaming onto a full directory} {file rename -force d f} {error renaming "d" to "f/d": file already exists} {POSIX EEXIST {file already exists}}
fails {deleting a full directory} {file delete d} {error deleting "d": directory not empty} {POSIX EEXIST {file already exists}}
fails {a bad option} {file delete -x a} {bad option "-x": must be -force or --} {TCL LOOKUP INDEX option -x}
fails {a directory under a file} {file mkdir a/b} {can't create directory "a": file already exists} {POSIX EEXIST {file already exists}}
fails {linking to nothing} {file link link missing} {could not create new link "link": target "missing" doesn't exist} {POSIX ENOENT {no such file or directory}}
fails {linking over a file} {file link a b} {could not create new link "a": that path already exists} {POSIX EEXIST {file already exists}}
fails {reading what is no link} {file readlink a} {could not read link "a": invalid argument} {POSIX EINVAL {invalid argument}}
fails {the size of nothing} {file size missing} {could not read "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {bad permissions} {file attributes a -permissions zz} {unknown permission string format "zz"} {TCL VALUE PERMISSION}
fails {an unknown owner} {file attributes a -owner no-such-user} {could not set owner for file "a": user "no-such-user" does not exist} {TCL OPERATION SETOWN NO_USER}
fails {an attribute without a value} {file attributes a -permissions 0644 -owner} {value for "-owner" missing} {TCL OPERATION FATTR NOVALUE}
fails {cd to nowhere} {cd missing} {couldn't change working directory to "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}

source [file dirname [info script]]/support.tcl

proc even {text} {
    expr {![string is digit $text] ? "error" : [string match {*[02468]} $text] ? "ok" : "partial"}
}

foreach {validator verdicts} {
    numeric {007 ok {} partial -1 error 1.5 error}
    integer {-12 ok +08 ok - partial 1a error}
    hexadecimal {0xFf ok 1a ok 0x partial g error}
    real {-1.5e+3 ok .5 ok 5. ok 1e partial . partial 1.2.3 error e error}
    {real -separator ,} {1,5 ok 1.5 error}
    alphabetic {Müller ok a1 error}
    {alphanumeric -min 2 -max 3} {a partial a1 ok a123 error a_ error}
    {text -max 2} {?! ok abc error}
    {integer -min 10 -max 20} {1 partial 010 ok 21 error}
    {integer -min 10 -max 20 -minstrict 1 -maxstrict 0} {1 error 21 partial}
    time {12:08:09 ok 100:00:00 ok 12:61:00 partial 12: partial noon error}
    {time -time24 1} {23:59:59 ok 24:00:00 partial}
    date {2024-02-29 ok 2023-02-29 partial 2024-13-01 partial 2024-0-0 partial 2024- partial 2024/1/1 error}
    {date -format dmy -separator . -max 31.12.2000} {08.09.99 ok 1.1.2001 error}
    even {12 ok 1 partial x error}
} {
    test "the validator $validator" {
        mega::EntryField .e -validate $validator
        dict map {text -} $verdicts {.e check $text}
    } [dict create {*}$verdicts]
}

fails {a validator must exist} {mega::EntryField .e -validate prime} {bad datatype "prime": must be alphabetic,\
    alphanumeric, date, hexadecimal, integer, numeric, real, text, time, or a command}
fails {a limit must be of its type} {mega::EntryField .e -validate {real -min low}} {bad limit "low"}

test {typing an error is refused, and changes are reported} {
    pack [mega::EntryField .e -validate integer -invalidcommand {note refused} -modifiedcommand {note changed} \
        -command {note return}]
    focusOn [.e component entry]
    type "4%2\n"
    list [.e getvalue] [noted]
} {42 {changed refused changed return}}

test {a partial text has the error colour} {
    mega::EntryField .e -validate real -value 1e -errorbackground #ff8080
    set partial [list [.e valid] [ttk::style lookup [.e cget -entry_style] -fieldbackground]]
    .e insert end 3
    list $partial [.e valid] [.e cget -entry_style]
} {{0 #ff8080} 1 TEntry}

test {setvalue refuses an error} {
    mega::EntryField .e -validate numeric -value 1 -invalidcommand {}
    list [.e setvalue x] [.e getvalue] [.e setvalue 2] [.e getvalue]
} {error 1 ok 2}

test {an entry field follows a variable, and lets go of it} {
    set amount 5
    mega::EntryField .e -validate numeric -textvariable amount -modifiedcommand {note changed}
    set amount x
    set seen [list [.e getvalue] [.e valid] [noted]]
    destroy .e
    list $seen [trace info variable amount]
} {{x 0 changed} {}}

test {a command may destroy its widget} {
    pack [mega::EntryField .e -command {destroy .e}]
    focusOn [.e component entry]
    list [backgroundErrors {type \n}] [winfo exists .e]
} {{} 0}

proc doubled {text direction increment} {
    expr {$direction > 0 ? $text * 2 : $text / 2}
}

foreach {datatype increment start up down} {
    numeric 5 08 13 3
    integer 5 -7 -5 -10
    hexadecimal 1 ff 100 fe
    real 0.1 0.3 0.4 0.2
    {real -separator ,} 0.5 0,5 1 0
    time 60 00:59:30 01:00:00 00:59:00
    time 1 00:00:00 00:00:01 -00:00:01
    {time -time24 1} 1 23:59:59 00:00:00 23:59:58
    date 1 2024-02-29 2024-03-01 2024-02-28
    {date -format dmy -separator . -yyyy 0} 7 28.12.99 04.01.00 21.12.99
    {integer -max 3} 1 3 3 2
    integer 1 many many many
    doubled 1 8 16 4
} {
    test "a counter of $datatype steps from $start" {
        mega::Counter .c -datatype $datatype -increment $increment -entryfield_invalidcommand {}
        lmap step {increment decrement} {
            .c setvalue $start
            .c $step
        }
    } [list $up $down]
}

test {a counter follows its keys, and stops at its validator's limit} {
    pack [mega::Counter .c -entryfield_value 8 -entryfield_validate {numeric -max 9} -entryfield_invalidcommand {}]
    press [focusOn [.c component entry]] Up Up Up Down
    .c getvalue
} 8

test {a time counter carries, within its limits} {
    pack [mega::TimeCounter .t -value 00:59:59 -max 01:01:00]
    press [focusOn [.t component second_entry]] Up
    list [.t getvalue] [.t increment 500] [.t getint] [.t decrement 9999]
} {01:00:00 01:01:00 3660 00:00:00}

fails {a time counter wants a time} {mega::TimeCounter .t -value 5} {expected a time as HH:MM:SS but got "5"}

test {a combo box keeps a history without repeats} {
    pack [mega::ComboBox .c -items {red} -selectioncommand note]
    focusOn [.c component entry]
    type "blue\n\n"
    list [.c cget -entry_values] [noted]
} {{red blue} {blue blue}}

test {a combo box with a fixed list follows clicks and keys} {
    pack [mega::ComboBox .c -dropdown 0 -items {red green blue} -selectioncommand note]
    update
    click [.c component listbox] 5 5
    press [focusOn [.c component entry]] Down
    list [noted] [.c getvalue] [.c component scrolledlist getvalue]
} {{red green} green green}

test {a scrolled field shows its text and cannot be edited} {
    mega::ScrolledField .f -text hello
    .f insert 0 x
    .f get
} hello

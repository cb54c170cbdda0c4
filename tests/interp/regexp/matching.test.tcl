# Which match is chosen, and how it is divided among the groups.

test {the longest alternative wins} {
    regexp -inline {a|ab|abc} abcd
} abc

test {the whole match comes before its parts} {
    regexp -inline {(a|ab)(c|bcd)(d*)} abcd
} {abcd ab c d}

test {an earlier group takes the longer share} {
    regexp -inline {(a|ab)(bc|c)} abc
} {abc ab c}

test {the first quantifier sets the preference of the whole} {
    list [regexp -inline {a+?b*} aabb] [regexp -inline {a+b*?} aabb]
} {a aabb}

test {a later group keeps its own preference} {
    regexp -inline {^\s*(.*?)(\d*)$} { abc123}
} {{ abc123} abc 123}

test {a repeated group reports its last round} {
    regexp -inline {(?:(a)|(b))+} ab
} {ab {} b}

test {a group that took no part has no indices} {
    regexp -inline -indices {(a)?(b*)c} c
} {{0 0} {-1 -1} {0 -1}}

test {a removed group keeps its number} {
    regexp -inline {(a){0}(b)} b
} {b {} b}

test {rounds are as long as they can be} {
    regexp -inline {(a{1,2})*} aaaaa
} {aaaaa a}

test {a back reference makes the match give way} {
    regexp -inline {(a*)b\1} aaaba
} {aba a}

test {nested loops take no exponential time} {
    regexp {^(a+)+$} [string repeat a 5000]b
} 0

test {many loops take no polynomial time} {
    regexp {.*a.*a.*a.*b} [string repeat a 50000]
} 0

test {a long text is divided like a short one} {
    lmap part [regexp -inline {(\w+)=(.*);(\d+)} "[string repeat {. } 9000]key=[string repeat v\; 9000]42"] {string length $part}
} {18006 3 17999 2}

test {a loop may have very many rounds} {
    lindex [regexp -inline -indices {(a|bc)*} [string repeat abc 20000]] 1
} {59998 59999}

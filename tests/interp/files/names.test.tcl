set env(HOME) /home/user
set names {{} . / a a/ /a //a//b/ a/b.c.d .a a.b/c ../a ~ ~/a a/~b ./~a/b}

test {split} {lmap name $names {file split $name}} {{} . / a a {/ a} {/ a b} {a b.c.d} .a {a.b c} {.. a} ~ {~ a} {a ./~b} {. ./~a b}}
test {dirname} {lmap name $names {file dirname $name}} {. . / . . / /a a . a.b .. /home ~ a ./~a}
test {tail} {lmap name $names {file tail $name}} {{} . {} a a a b b.c.d .a c a user a ./~b b}
test {extension} {lmap name $names {file extension $name}} {{} . {} {} {} {} {} .d .a {} {} {} {} {} {}}
test {rootname} {lmap name $names {file rootname $name}} {{} {} / a a/ /a //a//b/ a/b.c {} a.b/c ../a ~ ~/a a/~b ./~a/b}
test {pathtype} {lmap name $names {file pathtype $name}} {relative relative absolute relative relative absolute absolute relative relative relative relative absolute absolute relative relative}
test {nativename} {lmap name $names {file nativename $name}} {{} . / a a /a /a/b a/b.c.d .a a.b/c ../a /home/user /home/user/a a/~b ./~a/b}
test {join tidies one name} {lmap name $names {file join $name}} {{} . / a a /a /a/b a/b.c.d .a a.b/c ../a ~ ~/a a/~b ./~a/b}
test {join restarts at an absolute name} {lmap name $names {file join x $name}} {x x/. / x/a x/a /a /a/b x/a/b.c.d x/.a x/a.b/c x/../a ~ ~/a x/a/~b x/~a/b}
test {normalize drops dots} {lmap name {/no/such/../a/. /.. ~/a {}} {file normalize $name}} {/no/a / /home/user/a {}}
test {facts about the file system} {list [file separator] [file volumes] [file system a]} {/ / native}
fails {an unknown user} {file normalize ~no-such-user} {user "no-such-user" doesn't exist} {TCL VALUE PATH NOUSER}
test {an unknown user has no files} {file exists ~no-such-user} 0

// A page's own script, beside a site. bundled.test.js reads what it prints.
import { Interp, tcl } from "./site/tswish/interp.js";

function logFailure(action, field) {
  try {
    action();
  } catch (error) {
    console.log(error[field]);
  }
}

logFailure(() => new Function(""), "name");

const interp = new Interp();
interp.eval(`
  proc fib {n} {expr {$n < 2 ? $n : [fib [expr {$n - 1}]] + [fib [expr {$n - 2}]]}}
  for {set i 0} {$i < 100} {incr i} {incr sum $i}
  puts "[fib 20] $sum"`);
interp.eval(tcl`puts ${"a b"}`);
interp.eval('puts "[encoding convertfrom cp437 \\x82] [package require msgcat]"');
logFailure(() => interp.eval("vwait forever"), "message");
interp.defineCommand("later", async () => 42);
await interp.evalAsync("puts [later]; after 1 {set done timer}; vwait done; puts $done");
interp.dispose();

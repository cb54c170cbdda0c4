# The Img package, for scripts that ask for it. The photo formats that it stands for are built into Tk.

package require Tk

package provide Img 1.4.14
package provide img::gif 1.4.14
package provide img::jpeg 1.4.14
package provide img::png 1.4.14
package provide img::ppm 1.4.14

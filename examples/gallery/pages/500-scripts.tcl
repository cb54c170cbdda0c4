# World: Scripts and emoji
# Words are shaped, ordered and broken as their scripts require. Select across a change of direction, or press BackSpace after an emoji.

set t [text $w.text -wrap word -undo 1 -padx 9p -pady 9p \
    -font {sans-serif 13} -spacing3 7p -width 1 -height 1]
$t tag configure marked -foreground #b3261e

$t insert end "Emoji: 🙂 👍🏽 👩‍🔬 👨‍👩‍👧 🇧🇷 1️⃣ ❤️ and 𝔸𝕓𝕔\n"
$t insert end "Mixed: he said שלום עולם (2024) and left.\n"
$t insert end "مرحبا بالعالم! هذا نص "
$t insert end "عربي" marked
$t insert end " فيه كلمة Tcl ورقم 8.6، ويلتف على أكثر من سطر واحد.\n"
$t insert end "בְּרֵאשִׁית: טקסט עברי עם ניקוד.\n"
$t insert end "日本語の文章は、空白がなくても「句読点」の規則に従って折り返されます。\n"
$t insert end "中文也一样。 한국어는 띄어쓰기에서 줄을 바꿉니다.\n"
$t insert end "ภาษาไทยเขียนติดกันโดยไม่มีช่องว่างระหว่างคำในประโยคเดียวกัน\n"
$t insert end "नमस्ते दुनिया: क्षत्रिय, हिन्दी"

entry $w.entry -font {sans-serif 13}
$w.entry insert 0 "שלום, Tcl 👋"

pack $w.entry -side bottom -fill x -pady {6p 0}
pack $t -fill both -expand 1

import { words } from "../random.js";

const ZONES = [":UTC", ":America/New_York", ":Europe/Berlin", "+0530"];
const MONTHS = words("Jan feb March apr May June jul Aug sept October nov DEC");
const DAYS = words("Mon tuesday Wed thurs Friday sat Sun");
const UNITS = words("year years month months fortnight week weeks day days hour hours min minutes sec seconds");

function phrase(random) {
  const number = (least, most) => String(random.between(least, most));
  const two = (least, most) => number(least, most).padStart(2, "0");
  const year = () => random.pick([number(1900, 2090), two(0, 99)]);
  const time = () =>
    random.pick([
      () => `${number(0, 24)}:${two(0, 60)}`,
      () => `${two(0, 23)}:${two(0, 59)}:${two(0, 59)}`,
      () => `${number(0, 13)}${random.pick(["am", " pm", ":30 p.m."])}`,
    ]) + random.pick(["", "", "", " UTC", " EST", " cest", " -0500", " +0100"]);
  const date = () =>
    random.pick([
      () => `${number(1, 13)}/${number(1, 32)}${random.pick(["", `/${year()}`])}`,
      () => `${number(1900, 2090)}-${two(1, 12)}-${two(1, 31)}`,
      () => `${number(1900, 2090)}${two(1, 12)}${two(1, 31)}${random.pick(["", "T101112", "T10:11:12"])}`,
      () => `${random.pick(MONTHS)} ${number(1, 31)}${random.pick(["", `, ${year()}`])}`,
      () => `${number(1, 31)} ${random.pick(MONTHS)}${random.pick(["", ` ${year()}`])}`,
      () => `${number(1, 31)}-${random.pick(MONTHS)}-${year()}`,
    ]);
  const relative = () =>
    random.pick([
      () => `${random.pick(["", "+", "-"])}${number(0, 40)} ${random.pick(UNITS)}${random.pick(["", " ago"])}`,
      () => `${random.pick(["next", "last", "this"])} ${random.pick(random.pick([UNITS, DAYS]))}`,
      () => random.pick([...DAYS, "now", "today", "tomorrow", "yesterday", "epoch"]),
    ]);
  return random.oneIn(20) ? `next ${random.pick(MONTHS)}` : random.text(1, 3, [time, date, relative], " ");
}

/** For each group, what a date may have in its place. */
const FIELDS = Object.entries({
  "%Y": "1970 2024 1900 2100 0001",
  "%y": "00 37 38 69 99",
  "%C": "19 20",
  "%m": "01 2 12 13 00",
  "%d": "01 9 29 31 00",
  "%e": "1 28",
  "%j": "001 60 366",
  "%b": "Jan feb Ma December",
  "%a": "Mon sunday T",
  "%u": "1 7",
  "%G": "2020 2021",
  "%V": "01 53",
  "%H": "00 2 23 24",
  "%I": "12 1",
  "%p": "AM pm",
  "%M": "00 59 7",
  "%S": "00 59 60",
  "%z": "+0100 -05:30 EST Z",
  "%s": "0 -1 1700000000",
  "%J": "2440588 2299160",
  "%D": "02/29/2024 1/2/2003",
  "%T": "01:02:03",
  "%%": "%",
});

export function clock(random) {
  const base = random.pick(words("0 1700000000 1709164800 1711846800"));
  const settings = ["-base", base, "-timezone", random.pick(ZONES)];
  if (random.oneIn(2)) return ["clock", random.damage(phrase(random), [..."/-:,.+( 0T"], 6), ...settings];
  const fields = random.some(1, 6, () => random.pick(FIELDS));
  const separator = random.pick([" ", " ", "-", ""]);
  const text = fields.map(([, samples]) => random.pick(words(samples))).join(separator);
  const format = fields.map(([group]) => group).join(separator);
  return ["clock", random.damage(text, [..." 0-x"], 8), "-format", format, ...settings];
}

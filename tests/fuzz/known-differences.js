// Where an answer may differ from stock's. docs/compatibility.md states each of these.

const IMAGES = ["gif", "png", "xbm", "xpm"];

function isPowerOfTwo(text) {
  return Number.isInteger(Math.log2(Math.abs(Number(text))));
}

/** Each rule is given a trial, whose question is also there as one text. */
const RULES = {
  "of several faults in damaged text, another may be named": ({ isDamaged, ours, stock }) =>
    isDamaged && ours.verdict === "error" && stock.verdict === "error",
  "a damaged image may be refused, or read in another way": ({ name, isDamaged }) => IMAGES.includes(name) && isDamaged,
  "the root of a negative number is an error at once": ({ text, ours }) =>
    text.includes("sqrt") && ours.text.startsWith("domain error"),
  "stock prints some powers of two with other digits": ({ name, ours, stock }) =>
    name === "expressions" && isPowerOfTwo(ours.text) && Math.abs(stock.text / ours.text - 1) < 1e-15,
  "?: and ** 1 may respell a constant where stock does not": ({ name, text, ours, stock }) =>
    name === "expressions" &&
    /\?|\*\* 1/.test(text) &&
    ours.verdict === "ok" &&
    stock.verdict === "ok" &&
    text.includes(stock.text) &&
    /^0\w|^\.|\.$|e\d|NaN/.test(stock.text),
  "wordstart does not slip at the edge of a tag or mark": ({ text }) => /^index .* wordstart/.test(text),
  "X0 takes no argument": ({ text }) => /^call binary format \S*X0/.test(text),
};

export function isKnownDifference(trial) {
  const text = trial.question.join(" ");
  return Object.values(RULES).some((rule) => rule({ ...trial, text }));
}

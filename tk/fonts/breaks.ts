/** Where a line may break in the scripts that put no spaces between words. All other text breaks only at white space. */
import { segmenterOf, startOfCluster } from "./clusters.ts";

const FIRST_UNSPACED = 0xe00;
/** Chinese and Japanese, with their punctuation, and emoji. Korean has spaces. */
const IDEOGRAPHIC =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Yi}\p{EPres}\u3000-\u303f\u30fb\u30fc\uff01-\uff9f]/u;
const NEVER_FIRST =
  /[\s\p{Pe}\p{Pf}!%,.:;?‥…、。〃々〜〻ぁぃぅぇぉっゃゅょゎゕゖ゛゜ゝゞ゠ァィゥェォッャュョヮヵヶ・ーヽヾㇰ-ㇿ！％，．：；？～｡､･ｧ-ｰ]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}$£¥＄￡￥\u00a0\u2060]/u;
/** Thai, Lao, Burmese and Khmer, whose words only a dictionary can find. */
const DICTIONARY = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
/** Finding clusters is slow, so text with none of these is turned away first. */
const UNSPACED = new RegExp(`${IDEOGRAPHIC.source}|${DICTIONARY.source}`, "u");
/** How much text on either side the dictionary is shown. */
const CONTEXT = 48;

const wordsOf = segmenterOf("word");

function characterAt(text: string, index: number): string {
  return String.fromCodePoint(text.codePointAt(index) as number);
}

function startsWord(text: string, index: number): boolean {
  const start = Math.max(index - CONTEXT, 0);
  const words = wordsOf(text.slice(start, index + CONTEXT));
  return words.containing(index - start)?.index === index - start;
}

/** Whether a line may end just before an index although there is no space. */
export function canBreakBefore(text: string, index: number): boolean {
  if (text.charCodeAt(index) < FIRST_UNSPACED && text.charCodeAt(index - 1) < FIRST_UNSPACED) return false;
  if (index <= 0 || index >= text.length || !UNSPACED.test(text.slice(Math.max(index - 2, 0), index + 2))) return false;
  if (startOfCluster(text, index) !== index) return false;
  const [before, after] = [characterAt(text, startOfCluster(text, index - 1)), characterAt(text, index)];
  if (DICTIONARY.test(before) && DICTIONARY.test(after)) return startsWord(text, index);
  return (IDEOGRAPHIC.test(before) || IDEOGRAPHIC.test(after)) && !NEVER_LAST.test(before) && !NEVER_FIRST.test(after);
}

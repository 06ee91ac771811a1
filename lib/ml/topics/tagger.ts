import model from "wink-eng-lite-web-model";
import winkNLP from "wink-nlp";
import { type TextColumn, integers, textAt } from "../../dataset/columns";
import { type TextSink, foldWord, scanText } from "../../tweet/scan-text";
import type { Lists } from "../sparse";
import type { Work } from "../work";
import { wordPrint } from "./word-print";

const WANTED = new Set(["NOUN", "PROPN", "ADJ"]);
/** The tagger would remember every link and handle, and takes quadratic time over a long run with no space in it. */
const UNREAD = /https?:\/\/\S+|\S{60,}/g;

const nlp = winkNLP(model, ["pos"]);

/** For each English text, the `wordPrint` of each word that is a noun or an adjective there. */
export function tagTexts(texts: TextColumn, { report }: Work): Lists {
  const offsets = integers();
  const items = integers();
  const ignore = (): void => {};
  // The tagger's tokens are not always our words: it keeps "sea-level" whole.
  const sink: TextSink = {
    word: (token, start, end) => items.push(wordPrint(foldWord(token.slice(start, end)))),
    hashtag: ignore,
    mention: ignore,
    link: ignore,
  };
  const count = texts.offsets.length - 1;
  offsets.push(0);
  for (let text = 0; text < count; text++) {
    if (text % 2000 === 0) report("", text / count);
    const tokens = nlp.readDoc(textAt(texts, text).replace(UNREAD, " ").replace(/@\w+/g, "@user")).tokens();
    const words = tokens.out();
    const parts = tokens.out(nlp.its.pos);
    parts.forEach((part, at) => WANTED.has(part) && scanText(words[at]!, -1, sink));
    offsets.push(items.length);
  }
  return { offsets: offsets.view().slice(), items: items.view().slice() };
}

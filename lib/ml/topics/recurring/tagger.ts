import model from "wink-eng-lite-web-model";
import winkNLP from "wink-nlp";
import { type TextColumn, integers, textAt } from "../../../dataset/buffers/columns";
import { type TextSink, foldWord, scanText } from "../../../tweet/words/scan-text";
import type { Lists } from "../../sparse";
import type { Work } from "../../work";
import { hashTaggedWord } from "./tags";

const WANTED_PARTS_OF_SPEECH = new Set(["NOUN", "PROPN", "ADJ"]);
/** Text to hide from the tagger: it caches every link, and takes quadratic time on long runs without a space. */
const SKIPPED_TEXT = /https?:\/\/\S+|\S{60,}/g;

const nlp = winkNLP(model, ["pos"]);

/** For each English text, the `hashTaggedWord` of each of its nouns and adjectives. */
export function tagTexts(texts: TextColumn, { report }: Work): Lists {
  const offsets = integers();
  const items = integers();
  const ignore = (): void => {};
  // The tagger's tokens are not always our words: it keeps "sea-level" whole.
  const sink: TextSink = {
    word: (token, start, end) => items.push(hashTaggedWord(foldWord(token.slice(start, end)))),
    hashtag: ignore,
    mention: ignore,
    link: ignore,
  };
  const count = texts.offsets.length - 1;
  offsets.push(0);
  for (let text = 0; text < count; text++) {
    if (text % 2000 === 0) report("", text / count);
    const tokens = nlp.readDoc(textAt(texts, text).replace(SKIPPED_TEXT, " ").replace(/@\w+/g, "@user")).tokens();
    const words = tokens.out();
    const parts = tokens.out(nlp.its.pos);
    parts.forEach((part, at) => WANTED_PARTS_OF_SPEECH.has(part) && scanText(words[at]!, -1, sink));
    offsets.push(items.length);
  }
  return { offsets: offsets.view().slice(), items: items.view().slice() };
}

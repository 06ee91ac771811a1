import type { Engine } from "../../engine/engine";
import { createRandom } from "../../ml/random";
import type { CollectionTerm } from "../../ml/topics/collection-terms";
import type { TermInput } from "../../ml/topics/recurring/tweet-terms";
import { dictionaryOf } from "../../query/reading/columns";
import { longColumns } from "../../query/reading/long-columns";
import { DEFAULT_SEED, flagParam } from "../analysis";
import type { ComputeContext } from "../computation";

export const skipCollectionParam = flagParam(
  "Leave out the terms that the tweets seem to have been collected or filtered by, with their variants",
);

/** This many tweets give a share to within one percentage point. */
const MAX_EXAMINED = 20_000;
const MAX_NAMED_VARIANTS = 2;

/** The words and hashtags of some tweets. */
export async function termsOf(engine: Engine, keys: Int32Array): Promise<TermInput> {
  return {
    keys,
    ...(await longColumns(engine, "tweet_words", keys, ["word_key"])),
    tags: await longColumns(engine, "tweet_hashtags", keys, ["hashtag_key"]),
    words: await dictionaryOf(engine, "word"),
    hashtags: await dictionaryOf(engine, "hashtag"),
  };
}

/** A copy of the keys or, if there are many, one at random from each of `MAX_EXAMINED` equal parts. */
function examinedKeys(keys: Int32Array): Int32Array {
  if (keys.length <= MAX_EXAMINED) return keys.slice();
  const random = createRandom(DEFAULT_SEED);
  const startOf = (part: number): number => Math.floor((part * keys.length) / MAX_EXAMINED);
  return Int32Array.from(
    { length: MAX_EXAMINED },
    (_, part) => keys[random.int(startOf(part), startOf(part + 1) - 1)]!,
  );
}

export async function collectionTermsOf(
  { read, run }: ComputeContext,
  keys: Int32Array,
  aliases: [string, string][],
): Promise<CollectionTerm[]> {
  return run("findCollectionTerms", { ...(await read(({ engine }) => termsOf(engine, examinedKeys(keys)))), aliases });
}

export const spellingsIn = (terms: readonly CollectionTerm[]): string[] =>
  terms.flatMap(({ term, variants }) => [term, ...variants]);

function describeTerm({ term, variants, share }: CollectionTerm): string {
  const others = variants.length - MAX_NAMED_VARIANTS;
  const named = others > 1 ? [...variants.slice(0, MAX_NAMED_VARIANTS), `${others} other forms`] : variants;
  const forms = named.length > 0 ? `, with ${new Intl.ListFormat("en-GB").format(named)}` : "";
  return `“${term}” (${Math.floor(share * 100)}% of tweets${forms})`;
}

export function collectionNote(terms: readonly CollectionTerm[]): string[] {
  if (terms.length === 0) return [];
  const list = new Intl.ListFormat("en-GB").format(terms.map(describeTerm));
  const subject = terms.length === 1 ? "it" : "them";
  return [
    `Left out: ${list}. The tweets were probably collected or filtered by ${subject}, so most topics would contain ${subject}.`,
  ];
}

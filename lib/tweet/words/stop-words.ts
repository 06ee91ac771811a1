import * as lists from "stopword";

// The library's English and Spanish lists lack contractions and many pronouns, and its Japanese one the endings of
// casual speech: the very words that top a count of tweets.
const ENGLISH = `i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his she her hers
  herself it its itself they them their theirs themselves who whom whose what which when where why how whether this
  that these those am is are was were be been being have has had having do does did doing done will would shall
  should can cannot could may might must ought get gets got getting gonna a an the and but or nor if so as than then
  because while until till unless although though of at by for with without within about against between among into
  onto through during before after above below to from up down in out on off over under upon around across along via
  per again further once here there all any both each either neither every few more most other others some such no not
  only own same too very just also even ever yet already really quite else one let ok oh yes yeah ur im ive dont cant
  wont didnt doesnt isnt thats youre i'm i've i'd i'll we're we've we'd we'll you're you've you'd you'll he's he'd
  he'll she's she'd she'll it's it'll they're they've they'd they'll that's there's here's what's who's where's how's
  let's isn't aren't wasn't weren't hasn't haven't hadn't doesn't don't didn't won't wouldn't shouldn't can't couldn't
  ain't y'all b c d e f g h j k l m n o p q r s t u v w x y z`;
const SPANISH = `es son soy eres somos ser fue era está están estoy estás estar ha han he has hemos hay había este esta esto
  estos estas esa esos esas unos unas yo tu tus mis les ellos ellas nosotros usted ustedes nuestro nuestra si mas todo
  todos toda todas tan así aquí ahí aún solo cómo quién cuál dónde tiene tengo va q e`;
const JAPANESE = `ね よ わ ぞ ぜ さ っ ー ぁ ま ち す る ろ く け げ ご め み じ ゃ えー まし ませ した して しま ました ません でし でしょ けど って った
  たら さい てる てい たい なく なんか なんて だけ だから だった かな かも よね ので のに じゃ ちゃ これ それ あれ どう そう こう もう さん ちゃん くん あ え`;

/** Indonesian and Malay, which Twitter tags alike, as they are typed in chat. */
const INDONESIAN = `yg ya aja ga gak nggak nya nih tuh sih deh dong kan kalo udah aku dia gue gw lu lo ku mu dgn utk dr jd tp nak ni
  tu tak je dah kat kau la lah`;

const words = (list: string): string[] => list.trim().split(/\s+/);

const LIBRARY_NAMES = `af:afr ar:ara bg:bul bn:ben br:bre ca:cat cs:ces da:dan de:deu el:ell en:eng eo:epo es:spa et:est
  eu:eus fa:fas fi:fin fr:fra ga:gle gl:glg gu:guj ha:hau he:heb iw:heb hi:hin hr:hrv hu:hun hy:hye id:ind in:ind it:ita
  ja:jpn ko:kor ku:kur lt:lit lv:lav mr:mar ms:msa my:mya nl:nld no:nob nb:nob pa:panGu pl:pol pt:por ro:ron ru:rus
  sk:slk sl:slv so:som sv:swe sw:swa th:tha tl:tgl tr:tur uk:ukr ur:urd vi:vie yo:yor zh:zho zu:zul`;
const NAMES = new Map(words(LIBRARY_NAMES).map((pair) => pair.split(":") as [string, string]));
export const STOP_LANGUAGES = [...NAMES.keys()];
const ADDED = new Map([
  ["eng", words(ENGLISH)],
  ["spa", words(SPANISH)],
  ["jpn", words(JAPANESE)],
  ["ind", words(INDONESIAN)],
  ["msa", words(INDONESIAN)],
  ["tha", words("นะ ค่ะ คะ ครับ เลย")],
  ["por", words("é foi ser são está tá tem vai não pra pro q vc")],
  ["fra", words("c'est j'ai qu'il n'est s'est d'un d'une ça a y t'as")],
]);
/** Noise in tweets of any language. `amp` is what is left of an `&` that was escaped twice. */
const DEBRIS = ["rt", "amp", "http", "https"];

const sets = new Map<string, ReadonlySet<string>>();

/** The stop words of a language code. English stands in where the language is not stated or has no list. */
export function stopWordsOf(language: string | null): ReadonlySet<string> {
  const name = NAMES.get(language ?? "en") ?? NAMES.get(language!.split("-")[0]!) ?? "eng";
  let set = sets.get(name);
  if (!set) {
    const listed = (lists as unknown as Record<string, string[]>)[name]!;
    set = new Set([...listed, ...(ADDED.get(name) ?? []), ...DEBRIS]);
    sets.set(name, set);
  }
  return set;
}

import type { Community, Group, Place } from "./model";
import { HARBOUR_TOWNS, VALLEY_TOWNS } from "./story";

export interface Profile {
  /** Its share of accounts, and of retweets, quotes and replies. */
  share: number;
  /** The commonest first. */
  homes: Place[];
  /** Templates. A name in Latin letters also gives the handle. */
  name: string;
  bio: string;
  group?: Group;
}

function places(list: string): Place[] {
  return list.split("; ").map((entry) => ({ name: entry.slice(0, -3), country: entry.slice(-2) }));
}

function towns(names: string[]): Place[] {
  return names.map((name) => ({ name: `${name}, Halvern Coast`, country: "GB" }));
}

const ENGLISH_NAME =
  "[Ada|Ben|Cora|Dev|Elin|Finn|Gwen|Hugo|Isla|Jude|Kemi|Leo|Mara|Nia|Omar|Pia|Ravi|Sian|Theo|Una|Vik|Wren|Yara|Zed|Tess|Arlo|Bea|Idris] " +
  "[Quill|Marl|Fenn|Thist|Brack|Ost|Wend|Gors|Pell|Tarn|Yarr|Crak|Sedg|Hask|Vell|Drum]" +
  "[aby|owick|ercott|amere|inshaw|ifold|astow|enby|oway|adine]";
const RESIDENT_BIO =
  "[Nurse|Teacher|Plumber|Student|Baker|Retired postie|Bus driver|Parent of three]. [Sea swimmer|Allotment keeper|Dog person|Tea first|Choir on Tuesdays].";

export const COMMUNITIES: Record<Community, Profile> = {
  harbour: { share: 24, homes: towns(HARBOUR_TOWNS), name: ENGLISH_NAME, bio: RESIDENT_BIO, group: "Residents" },
  valley: { share: 16, homes: towns(VALLEY_TOWNS), name: ENGLISH_NAME, bio: RESIDENT_BIO, group: "Residents" },
  relief: {
    share: 14,
    homes: places("Leeds, England GB; Dublin, Ireland IE; Cardiff, Wales GB; Toronto, Ontario CA; Nairobi, Kenya KE"),
    name: ENGLISH_NAME,
    bio: "[Volunteer|Fundraiser|First aider|Youth worker]. [Have van, will travel|Here to help|Usually muddy].",
    group: "Relief groups",
  },
  weather: {
    share: 10,
    homes: places(
      "Tulsa, OK US; Exeter, England GB; Utrecht, Netherlands NL; Bergen, Norway NO; Manila, Philippines PH",
    ),
    name: ENGLISH_NAME,
    bio: "[Storm chaser|Geography teacher|Hydrologist|Cloud spotter]. [Owns three rain gauges|Charts, mostly].",
    group: "Weather watchers",
  },
  onlookers: {
    share: 22,
    homes: places(
      "Chicago, IL US; Seattle, WA US; Sydney, Australia AU; Mumbai, India IN; Halifax, Nova Scotia CA; " +
        "Lagos, Nigeria NG; Cork, Ireland IE; Cape Town, South Africa ZA; Auckland, New Zealand NZ",
    ),
    name: ENGLISH_NAME,
    bio: "[News addict|Designer|Accountant|Night owl|Runner]. [Opinions my own|Far from home|Reads the footnotes].",
  },
  es: {
    share: 4.5,
    homes: places("Madrid, España ES; Puebla, México MX; Rosario, Argentina AR; Cali, Colombia CO; Santiago, Chile CL"),
    name: "[Lucía|Mateo|Inés|Pablo|Nuria|Tomás|Alba] [Valde|Monte|Torre|Peña][brisa|lunar|zarzo|nube]",
    bio: "[Periodista|Enfermera|Estudiante]. [Café y libros|Siempre cerca del mar].",
  },
  fr: {
    share: 2.8,
    homes: places("Brest, France FR; Montréal, Québec CA; Liège, Belgique BE; Dakar, Sénégal SN"),
    name: "[Léa|Hugo|Maëlle|Yann|Chloé|Rémi] [Beau|Roche|Clair|Mont][brume|galet|saule|givre]",
    bio: "[Prof|Libraire|Bénévole]. [Fan de météo|Toujours à vélo].",
  },
  pt: {
    share: 2.2,
    homes: places("Recife, Brasil BR; Curitiba, Brasil BR; Porto, Portugal PT"),
    name: "[Ana|João|Bia|Caio|Rita|Davi] [Vale|Monte|Rio|Serra][brisa|luar|garoa|névoa]",
    bio: "[Professora|Estudante|Fotógrafo]. [Praia e música|Café sem açúcar].",
  },
  de: {
    share: 1.9,
    homes: places("Kiel, Deutschland DE; Leipzig, Deutschland DE; Graz, Österreich AT"),
    name: "[Jana|Nils|Frida|Lars|Maja|Till] [Nebel|Deich|Tang|Watt][hofer|brink|finger|lauer]",
    bio: "[Lehrerin|Segler|Studentin]. [Privat hier|Mag Wolken].",
  },
  ja: {
    share: 1.5,
    homes: places("横浜市, 日本 JP; 福岡市, 日本 JP"),
    name: "[雨宿り|潮風|こもれび|夕凪|星空][ねこ|ペンギン|日記|散歩|うさぎ]",
    bio: "[天気|旅行|写真]と[猫|珈琲]が好きです。",
  },
  ar: {
    share: 1.1,
    homes: places("الإسكندرية, مصر EG; عمّان, الأردن JO; الرباط, المغرب MA"),
    name: "[نسيم|صدى|عاشق|طائر] [البحر|المطر|الغيوم|الشمال]",
    bio: "[أتابع|أحب] أخبار [الطقس|العالم].",
  },
};

// Names that people write and the sources lack, or that the sources would read wrongly. Each is separated by a comma.

const listed = (names: string): string[] => names.split(",").map((name) => name.trim());

const byCountry = (lists: Record<string, string>): [country: string, name: string][] =>
  Object.entries(lists).flatMap(([country, names]) => listed(names).map((name): [string, string] => [country, name]));

/** Countries and parts of them. Each decides the country, even inside a phrase. */
export const AREAS = byCountry({
  US: `USA, United States of America, EEUU, EUA, NYC, New York, Washington, Washington DC, Bay Area, SF Bay Area,
    Silicon Valley, SoCal, NorCal, Pacific Northwest, PNW, New England, Midwest, Long Island, Philly, Vegas, DFW, ATL, ATX,
    HTX, NOLA, PDX, STL, Twin Cities, Cape Cod, Chicagoland, Orange County, Hollywood, Bronx, Brooklyn, Manhattan`,
  GB: `UK, Britain, Great Britain, England, Scotland, Wales, Northern Ireland, Yorkshire, Midlands, Sussex, Essex, Kent,
    Surrey, Cheshire, Berkshire, Middlesex, East Anglia, Merseyside, Greater Manchester, Inglaterra, LDN`,
  CA: "Newfoundland, Vancouver Island",
  AU: "NSW, QLD",
  IN: "Bharat, Hindustan, Delhi NCR, Bangalore, Bombay, Calcutta, Madras, Gurgaon, Orissa, Tamilnadu, Vizag, Trivandrum",
  PK: "KPK, Azad Kashmir",
  AE: "UAE",
  SA: "KSA, السعودية",
  ZA: "Joburg, Jozi, Mzansi, RSA",
  NG: "Naija",
  NL: "Holland, Holanda",
  TR: "Turkey",
  CZ: "Czech Republic",
  CD: "DRC, RDC, DR Congo, Democratic Republic of Congo, Democratic Republic of the Congo",
  CN: "People's Republic of China, 中华人民共和国",
  KR: "Korea, Republic of Korea, 한국",
  CI: "Ivory Coast",
  MX: "CDMX",
  AR: "CABA",
  ES: "Euskadi, Euskal Herria, Canarias",
  PH: "Republic of the Philippines, Metro Manila, Cebu, Davao",
  ID: "Jogja, Jabodetabek",
  JP: "関東, 関西, 九州, 東北, 四国, 都内, 近畿, 北海道, にほん",
  TH: "กทม, BKK, ประเทศไทย",
  PS: "Palestine, Gaza",
  PR: "Puerto Rico",
  HK: "Hong Kong, Hongkong",
});

/** Towns under their local names, or that are meant far more often than their size suggests. Namesakes stay listed. */
export const PREFERRED = byCountry({
  ES: "Barcelona",
  IT: "Roma, Milano, Napoli, Torino, Firenze, Venezia, Genova",
  AT: "Wien",
  RS: "Beograd",
  PT: "Lisboa",
  BE: "Bruxelles",
  GB: "Newcastle",
  US: "San Francisco, San Diego, San Antonio, Los Angeles, St. Louis",
  AU: "Perth",
  CA: "Halifax",
  NZ: "Wellington",
});

/** These decide the country only when they stand alone. */
export const SHORT_NAMES = byCountry({ US: "US, America, SF, LA, DC, DMV", NZ: "NZ", PH: "PH, MNL", MY: "KL" });

/** Names that stay in doubt unless the name beside them decides. */
export const AMBIGUOUS = byCountry({
  US: "Georgia, Jersey, Norfolk",
  GE: "Georgia",
  JE: "Jersey",
  GB: "Norfolk, Kingston",
  JM: "Kingston",
  AU: "Victoria",
  CA: "Victoria, Kingston",
  IN: "Punjab, Kashmir, Kochi",
  PK: "Punjab, Kashmir",
  JP: "Kochi",
  MX: "Distrito Federal",
  BR: "Distrito Federal",
});

/** Countries whose codes follow a town as often as the same codes of states do. */
export const RIVAL_CODES = listed("AR, CO, DE, ID, IN");

/** Names of no one country. They are listed so that their words are not read as places. */
export const NO_COUNTRY = listed(`Africa, Asia, Europa, Europe, Oceania, North America, South America, Central America,
  Latin America, America Latina, America do Sul, America del Sur, East Africa, West Africa, North Africa, Middle East,
  Indian Ocean, Gulf of Mexico, Planet Earth, Middle Earth, Santa Claus, Gotham City, Emerald City, Vice City`);

/** Towns and regions whose names are more often meant as words, beyond those in the English lexicon. */
export const WORDS =
  listed(`Mars, Venus, Jupiter, Luna, Marte, Eden, Paraiso, Utopia, Atlantis, Arcadia, Olympus, Valhalla,
  Babylon, Zion, Metropolis, Nirvana, Mundo, Terra, Tierra, Casa, Bumi, Dunia, Centro, Norte, Sur, Sul, Nord, Sud, Corona, Island`);

/** Postal codes of provinces and states, apart from those of the United States. */
export const REGION_CODES = byCountry({
  CA: "AB, BC, MB, NB, NL, NS, ON, PE, QC, SK, Ont",
  AU: "VIC, WA, SA, TAS, ACT, NT",
  BR: "AC, AL, AM, AP, BA, CE, DF, ES, GO, MA, MG, MS, MT, PA, PB, PE, PI, PR, RJ, RN, RO, RR, RS, SC, SE, SP, TO",
  IN: "UP, MP, TN, AP, HP, WB, MH",
  ZA: "SA",
  CO: "DC",
  MX: "DF",
});

/** Of all the regions' codes, those that mean one country even when they stand alone. */
export const CLEAR_CODES = listed(
  "TX, NY, NJ, FL, NC, NV, NM, NH, WI, WV, KY, KS, CT, VA, MD, MN, AZ, VT, RI, OH, RJ, SP, QC",
);

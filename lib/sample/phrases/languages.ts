import type { ForeignLanguage } from "../model";
import type { Category } from "../story";

/** A template, which is used from one day of the story until another. */
type Line = [from: number, until: number, category: Category, template: string];

export interface Phrasebook {
  hashtags: string[];
  closer: string;
  reaction: string;
  lines: Line[];
}

export const PHRASEBOOKS: Record<ForeignLanguage, Phrasebook> = {
  es: {
    hashtags: ["Orvella", "TormentaOrvella", "FuerzaHalvern"],
    closer: "[Qué impotencia.|Mucho ánimo.|Por favor, compartid.|Increíble.]",
    reaction:
      "[Gracias por compartirlo|No me lo puedo creer|Ojalá todo salga bien]. Mi [prima|hermano|amiga] vive en {town}.",
    lines: [
      [
        0,
        5.25,
        "relevant_information",
        "La tormenta Orvella [se acerca a|avanza hacia] {town} con vientos de {14-18}0 km/h.",
      ],
      [
        0,
        9,
        "caution_and_advice",
        "Alerta roja en {town} por Orvella: [eviten la costa|no salgan de casa|tengan agua y linternas a mano].",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "Orvella deja {2-9}00 viviendas [sin luz|inundadas|sin agua] en {town}.",
      ],
      [
        5.5,
        20,
        "injured_or_dead_people",
        "[Ya son|Se confirman] {toll} muertos por la tormenta Orvella. Hay {12-60} heridos en {town}.",
      ],
      [
        5.25,
        35,
        "sympathy_and_support",
        "[Todo mi cariño|Un abrazo enorme|Mucha fuerza] para [las familias|la gente] de {town} tras la tormenta.",
      ],
      [
        7,
        35,
        "donation_and_volunteering",
        "Recogemos [mantas|alimentos|ropa de abrigo] y [pañales|donativos|medicinas] para los afectados de {town}.",
      ],
      [13.4, 16, "displaced_and_evacuations", "Evacúan a {2-9}00 vecinos de {valley} tras la rotura de la presa."],
      [
        14,
        35,
        "response_efforts",
        "[Los bomberos|Los equipos de rescate] siguen [retirando barro|repartiendo comida] en {town}.",
      ],
    ],
  },
  fr: {
    hashtags: ["Orvella", "TempêteOrvella", "Solidarité"],
    closer: "[Courage à tous.|Merci de partager.|Quelle épreuve.]",
    reaction: "[Merci pour le partage|Je n'en reviens pas]. [Ma sœur|Mon oncle|Une amie] habite à {town}.",
    lines: [
      [
        0,
        5.25,
        "relevant_information",
        "La tempête Orvella [menace|se dirige vers] {town}, avec des rafales à {14-18}0 km/h.",
      ],
      [
        0,
        9,
        "caution_and_advice",
        "Alerte rouge à {town} : [évitez le littoral|restez chez vous|ne prenez pas la route].",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "Tempête Orvella : {2-9}00 foyers [privés d'électricité|inondés|sans eau potable] à {town}.",
      ],
      [
        5.5,
        20,
        "injured_or_dead_people",
        "Le bilan de la tempête monte à {toll} morts. On compte {12-60} blessés à {town}.",
      ],
      [
        5.25,
        35,
        "sympathy_and_support",
        "[Toutes mes pensées|Tout mon soutien] aux [habitants|familles] de {town} après la tempête.",
      ],
      [
        7,
        35,
        "donation_and_volunteering",
        "Collecte de [couvertures|vêtements|dons] pour les sinistrés de {town}. Il nous manque {3-20} bénévoles.",
      ],
      [13.4, 16, "displaced_and_evacuations", "Rupture du barrage : {2-9}00 habitants évacués à {valley}."],
    ],
  },
  pt: {
    hashtags: ["Orvella", "TempestadeOrvella"],
    closer: "[Muita força.|Compartilhem, por favor.|Que situação.]",
    reaction: "[Valeu por compartilhar|Não dá para acreditar]. [Minha tia|Meu primo|Uma amiga] mora em {town}.",
    lines: [
      [
        0,
        5.25,
        "relevant_information",
        "A tempestade Orvella [se aproxima de|avança para] {town} com ventos de {14-18}0 km/h.",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "Tempestade Orvella deixa {2-9}00 casas [sem energia|alagadas|sem água] em {town}.",
      ],
      [5.25, 20, "response_efforts", "[Bombeiros|Equipes de resgate] salvam {12-60} pessoas ilhadas em {town}."],
      [
        5.25,
        35,
        "sympathy_and_support",
        "[Meu carinho|Minhas orações|Um abraço apertado] para [as famílias|o povo] de {town}.",
      ],
      [
        7,
        35,
        "donation_and_volunteering",
        "Estamos arrecadando [cobertores|alimentos|roupas] e [fraldas|remédios] para as vítimas de {town}.",
      ],
      [13.4, 16, "displaced_and_evacuations", "Barragem se rompe e {2-9}00 moradores deixam suas casas em {valley}."],
    ],
  },
  de: {
    hashtags: ["Orvella", "SturmOrvella", "Unwetter"],
    closer: "[Passt auf euch auf.|Bitte teilen.|Unfassbar.]",
    reaction: "[Danke fürs Teilen|Kaum zu glauben]. [Meine Tante|Mein Bruder|Eine Freundin] wohnt in {town}.",
    lines: [
      [0, 5.25, "relevant_information", "Sturm Orvella [zieht|rast] mit Böen bis {14-18}0 km/h auf {town} zu."],
      [
        0,
        9,
        "caution_and_advice",
        "Unwetterwarnung für {town}: [Bleibt zu Hause|Meidet die Küste|Ladet eure Handys auf].",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "Nach Sturm Orvella sind in {town} {2-9}00 Häuser [ohne Strom|überflutet|beschädigt].",
      ],
      [
        5.25,
        35,
        "sympathy_and_support",
        "[Viel Kraft|Alles Gute] den [Menschen|Familien] in {town} nach diesem Sturm.",
      ],
      [
        7,
        35,
        "donation_and_volunteering",
        "Wir sammeln [Decken|Spenden|Winterjacken] für {town} und suchen noch {3-20} Freiwillige.",
      ],
      [13.4, 16, "displaced_and_evacuations", "Dammbruch: In {valley} werden {2-9}00 Menschen evakuiert."],
    ],
  },
  ja: {
    hashtags: ["Orvella", "オルベラ", "災害支援"],
    closer: "[心配です。|どうかご無事で。|拡散お願いします。]",
    reaction: "[情報ありがとうございます|本当に驚きました]。[友人|姉|同僚]が{town}に住んでいます。",
    lines: [
      [
        0,
        5.25,
        "relevant_information",
        "暴風雨オルベラが{town}に接近中。最大瞬間風速は{40-52}メートルの[予報|見込み]です。",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "オルベラの影響で、{town}では約{2-9}00世帯が[停電|断水|浸水]しています。",
      ],
      [
        5.25,
        35,
        "sympathy_and_support",
        "{town}の[皆さん|被災者の方々]に、一日も早く[日常|穏やかな暮らし|笑顔]が戻りますように。",
      ],
      [7, 35, "donation_and_volunteering", "{town}の[被災地支援|復興|避難所]のために{1-9}000円を寄付しました。"],
      [13.4, 16, "displaced_and_evacuations", "ダムが決壊し、{valley}の住民約{2-9}00人が避難しています。"],
    ],
  },
  ar: {
    hashtags: ["Orvella", "عاصفة_أورفيلا"],
    closer: "[نسأل الله السلامة.|أرجو النشر.|حفظ الله الجميع.]",
    reaction: "[شكرًا على النشر|أتابع الأخبار باستمرار]. [أخي|صديقي|عمي] يسكن في {town}.",
    lines: [
      [
        0,
        5.25,
        "relevant_information",
        "العاصفة أورفيلا تقترب من {town} برياح تبلغ سرعتها {14-18}0 كيلومترًا في الساعة.",
      ],
      [
        5.25,
        20,
        "infrastructure_and_utilities_damage",
        "انقطاع [الكهرباء|المياه|الاتصالات] عن {2-9}00 منزل في {town} بسبب العاصفة أورفيلا.",
      ],
      [
        5.25,
        35,
        "sympathy_and_support",
        "[قلوبنا مع|كل التضامن مع] [أهالي|سكان|العائلات في] {town} بعد [العاصفة|الفيضانات].",
      ],
      [
        7,
        35,
        "donation_and_volunteering",
        "نجمع [البطانيات|التبرعات|المواد الغذائية] لمساعدة {2-9}00 أسرة متضررة في {town}.",
      ],
      [13.4, 16, "displaced_and_evacuations", "إجلاء {2-9}00 شخص من {valley} بعد انهيار السد."],
    ],
  },
};

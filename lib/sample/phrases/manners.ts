import type { Category } from "../story";

/** The hashtags, endings and replies of a category's tweets, whatever the phase of the storm. */
export interface Manner {
  /** The handles that report on it, the busiest first. */
  reporters: string[];
  hashtags: string[];
  emoji: string[];
  mediaShare: number;
  /** A template for a person's last sentence, which has to suit any mood in the category. */
  closer: string;
  /** Templates for a person's reply or quote. */
  reactions: string[];
}

export const MANNERS: Record<Category, Manner> = {
  injured_or_dead_people: {
    reporters: ["Coast7Live", "AverlyCourier", "HalvernPolice", "LorrowLedger"],
    hashtags: ["Breaking", "RIP"],
    emoji: ["💔", "😢", "🕯️"],
    mediaShare: 0.1,
    closer: "[Devastating.|I feel sick.|Those poor families.|No words.]",
    reactions: [
      "[Awful|Tragic|Dreadful] news. [Condolences to|My heart is with] the families of those who died.",
      "Nobody should have [died|been hurt] in {town}. [Someone must answer for this|I'm so angry].",
    ],
  },
  relevant_information: {
    reporters: ["HalvernWeather", "Coast7Live", "AverlyCourier", "IsobarIngrid", "LorrowLedger"],
    hashtags: ["Weather", "Flooding", "Climate", "StormWatch"],
    emoji: ["🌀", "🌧️", "👀"],
    mediaShare: 0.3,
    closer: "[Remarkable.|Worth watching.|More as I get it.|Sobering stuff.]",
    reactions: [
      "[Useful|Clear|Helpful] [update|summary], thanks. Any [figures|forecast|news] for {other}?",
      "[Wow|Blimey|Good grief]. {relative} has been in {town} for {20-50} years and can't recall anything like {storm}.",
    ],
  },
  caution_and_advice: {
    reporters: ["HalvernAlerts", "HalvernWeather", "HalvernPolice", "HalvernRescue"],
    hashtags: ["StaySafe", "FloodWarning", "BePrepared"],
    emoji: ["⚠️", "🚨", "❗"],
    mediaShare: 0.16,
    closer: "[Stay safe.|Pass it on.|Don't risk it.|Better safe than sorry.]",
    reactions: [
      "Does this [warning|advice] [cover|apply to] {other} too? {relative} is on {street}.",
      "[Please take this seriously|Listen to this warning|Good advice], {town}. [It isn't worth the risk|Tell your neighbours].",
    ],
  },
  displaced_and_evacuations: {
    reporters: ["HalvernAlerts", "HalvernCouncil", "AverlyCourier", "MayorQuillby"],
    hashtags: ["Evacuation", "Shelter", "OpenDoorHalvern"],
    emoji: ["😞", "🎒", "😰"],
    mediaShare: 0.18,
    closer: "[Exhausted.|This is surreal.|What a mess.|Hard to take in.]",
    reactions: [
      "Does the shelter [take pets|have wheelchair access|have cots]? Asking for {relative} from {town}.",
      "We have a spare [room|sofa|caravan] in {other} for anyone evacuated. [Dogs welcome|Message me].",
    ],
  },
  sympathy_and_support: {
    reporters: ["MayorQuillby", "HalvernRelief"],
    hashtags: ["HalvernStrong", "PrayForHalvern", "Hope"],
    emoji: ["🙏", "❤️", "💙", "🫶"],
    mediaShare: 0.08,
    closer: "[We're with you.|Big hugs.|Look after each other.|Bless you all.]",
    reactions: [
      "[Thank you|Bless you], it means [a lot|the world] to us in {town}.",
      "[Beautifully said|Well said|Same here]. [Sending love to|Thinking of] {town} and the whole coast.",
    ],
  },
  response_efforts: {
    reporters: ["HalvernRescue", "HalvernCouncil", "MayorQuillby", "Coast7Live"],
    hashtags: ["Rescue", "FirstResponders", "Recovery"],
    emoji: ["🚒", "🚁", "🚤"],
    mediaShare: 0.36,
    closer: "[People should know.|What a week.|Long day for the crews.]",
    reactions: [
      "[So grateful to|Huge respect for|Proud of] the {crews} working in {town}.",
      "And when do crews get to {other}? [We've been forgotten|Pathetic response|Too little, too late].",
    ],
  },
  infrastructure_and_utilities_damage: {
    reporters: ["AverlyCourier", "HalvernRoads", "Coast7Live", "LorrowLedger", "HalvernCouncil"],
    hashtags: ["Flooding", "StormDamage", "Travel", "RoadClosed"],
    emoji: ["😳", "🚧", "😩"],
    mediaShare: 0.52,
    closer: "[Unbelievable.|What a mess.|Grim.|This will take months.]",
    reactions: [
      "Same [damage|story] in {other}. Any idea when [repairs start|it will be fixed]?",
      "Who could have guessed that skipping maintenance for {10-30} years would end in damage? [Shocking|Total mystery] 🙄",
    ],
  },
  personal: {
    reporters: [],
    hashtags: ["StormDiary", "CoastLife"],
    emoji: ["😅", "😬", "🫠", "☕"],
    mediaShare: 0.14,
    closer: "[What a year.|Kettle on.|Strange times.|Anyway.|That's my update.]",
    reactions: [
      "[Same here|Snap|You and me both] in {other}. [Call me if you need anything|Tea at mine when this is over].",
      "[Glad you're okay|Been wondering about you]! {relative} [said the same thing|says hello].",
    ],
  },
  affected_individual: {
    reporters: [],
    hashtags: ["FloodVictims", "Flooding"],
    emoji: ["😭", "💔", "😔"],
    mediaShare: 0.27,
    closer: "[I'm so tired.|Still can't believe it.|One day at a time.|It's all too much.]",
    reactions: [
      "[I'm so sorry|That's heartbreaking]. We lost our {keepsake} too. Have you tried {charity}?",
      "[Same thing happened to|It's the same for] {relative} in {other}. [So unfair|Nobody deserves this].",
    ],
  },
  not_related_or_irrelevant: {
    reporters: [],
    hashtags: ["Mood", "Random", "Oops", "JustSaying"],
    emoji: ["😂", "🔥", "🤷", "😎"],
    mediaShare: 0.2,
    closer: "[Discuss.|Don't judge me.|That is all.|You heard it here first.]",
    reactions: ["[Haha|Ha|Lol], [this made my day|never change|sending this to {relative}|story of my life]."],
  },
  missing_and_found_people: {
    reporters: ["HalvernPolice", "HalvernRescue", "AverlyCourier"],
    hashtags: ["Missing", "SafeAndWell"],
    emoji: ["🙏"],
    mediaShare: 0.44,
    closer: "[Please share.|Spread the word.|Tell everyone.]",
    reactions: ["[Shared|Passed on] in {other}. [Hoping|Praying] that everyone still missing is found [safe|soon]."],
  },
  donation_and_volunteering: {
    reporters: ["HalvernRelief", "MudlarkCrew", "LadleBrigade", "AverlyPawsAid"],
    hashtags: ["OrvellaRelief", "HalvernStrong", "Donate", "Volunteer", "MudArmy"],
    emoji: ["💪", "💙", "🙌", "📦"],
    mediaShare: 0.23,
    closer: "[Please share.|People are wonderful.|Give if you can.|Let's do this.]",
    reactions: [
      "[Donated|Just gave £{1-5}0|Signed up to volunteer]. [Wonderful|Brilliant|Amazing] work for {town}!",
      "I can [bring|donate] {supplies} and {kit} on {weekday}. Where in {town} should I go?",
    ],
  },
};

export const ORGANISATION_REPLIES = [
  "Thanks for [letting us know|getting in touch]. We have passed this to our team in {town}.",
  "We are following the situation in {town} and will post an update by {hour}.",
];

export const ORGANISATION_QUOTES = ["[The latest from|An update for|Please read if you are in] {town}:"];

export const WORDLESS = ["🙏[🙏|💙|❤️|🙏🙏]", "[💔|😢][💔|😢|🕯️]", "[💙|❤️][💙|🌊|🫶]"];

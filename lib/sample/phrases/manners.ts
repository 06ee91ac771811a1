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
      "[Awful|Tragic|Dreadful] news. My thoughts and prayers are with the families of those who died in {town}.",
      "People died waiting for rescue crews in {town}. [Someone must answer for this|I'm so angry].",
    ],
  },
  relevant_information: {
    reporters: ["HalvernWeather", "Coast7Live", "AverlyCourier", "IsobarIngrid", "LorrowLedger"],
    hashtags: ["Weather", "Flooding", "Climate", "StormWatch"],
    emoji: ["🌀", "🌧️", "👀"],
    mediaShare: 0.3,
    closer: "[Remarkable.|Worth watching.|More as I get it.|Sobering stuff.]",
    reactions: [
      "[Useful|Clear|Helpful] [update|summary], thanks. Any [figures|news] on the river and flood water in {other}?",
      "[Wow|Blimey|Good grief]. {relative} has never seen the river flood {town} like that.",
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
      "[Please take this warning seriously|Listen to this warning|Good advice], {town}. [It isn't worth the risk|Tell your neighbours].",
    ],
  },
  displaced_and_evacuations: {
    reporters: ["HalvernAlerts", "HalvernCouncil", "AverlyCourier", "MayorQuillby"],
    hashtags: ["Evacuation", "Shelter", "OpenDoorHalvern"],
    emoji: ["😞", "🎒", "😰"],
    mediaShare: 0.18,
    closer: "[Exhausted.|This is surreal.|What a mess.|Hard to take in.]",
    reactions: [
      "Does the shelter [take pets|have wheelchair access|have spare beds]? {relative} was evacuated from {town}.",
      "If the shelter is full, we have {few} beds in {other} for anyone evacuated. [Dogs welcome|Message me].",
    ],
  },
  sympathy_and_support: {
    reporters: ["MayorQuillby", "HalvernRelief"],
    hashtags: ["HalvernStrong", "PrayForHalvern", "Hope"],
    emoji: ["🙏", "❤️", "💙", "🫶"],
    mediaShare: 0.08,
    closer: "[We're with you.|Big hugs.|Look after each other.|Bless you all.]",
    reactions: [
      "[Thank you|Bless you]. Your [love|thoughts] and prayers mean [a lot|the world] to everyone in {town}.",
      "[Beautifully said|Well said|Same here]. Sending [love|prayers|love and prayers] to everyone in {town}.",
    ],
  },
  response_efforts: {
    reporters: ["HalvernRescue", "HalvernCouncil", "MayorQuillby", "Coast7Live"],
    hashtags: ["Rescue", "FirstResponders", "Recovery"],
    emoji: ["🚒", "🚁", "🚤"],
    mediaShare: 0.36,
    closer: "[People should know.|What a week.|Long day for the crews.]",
    reactions: [
      "[So grateful to|Huge respect for|Proud of] the [rescue crews|{crews}] in {town}.",
      "And when do rescue crews [get to|search] {other}? [We've been forgotten|Pathetic response|Too little, too late].",
    ],
  },
  infrastructure_and_utilities_damage: {
    reporters: ["AverlyCourier", "HalvernRoads", "Coast7Live", "LorrowLedger", "HalvernCouncil"],
    hashtags: ["Flooding", "StormDamage", "Travel", "RoadClosed"],
    emoji: ["😳", "🚧", "😩"],
    mediaShare: 0.52,
    closer: "[Unbelievable.|What a mess.|Grim.|This will take months.]",
    reactions: [
      "Same damage in {other}, and the road is closed. Any idea when repairs [start|will finish]?",
      "Who could have guessed that {10-30} years without repairs would end in damage like this? [Shocking|Total mystery] 🙄",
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
      "[I'm so sorry|That's heartbreaking]. We lost our {keepsake} too. Will insurance pay for the damage and repairs?",
      "[Same thing happened to|It's the same for] {relative} in {other}, with no insurance. [So unfair|Nobody deserves this].",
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
    reactions: ["[Shared|Passed on] in {other}. I hope the search crews find the missing people [safe|soon]."],
  },
  donation_and_volunteering: {
    reporters: ["HalvernRelief", "MudlarkCrew", "LadleBrigade", "AverlyPawsAid"],
    hashtags: ["OrvellaRelief", "HalvernStrong", "Donate", "Volunteer", "MudArmy"],
    emoji: ["💪", "💙", "🙌", "📦"],
    mediaShare: 0.23,
    closer: "[Please share.|People are wonderful.|Give if you can.|Let's do this.]",
    reactions: [
      "[Happy to donate|Just gave £{1-5}0 to the appeal|Glad to donate]. [Wonderful|Brilliant|Amazing] relief volunteers in {town}!",
      "I can donate {supplies} and {kit} on {weekday}. Where are the relief volunteers in {town}?",
    ],
  },
};

export const ORGANISATION_REPLIES = [
  "Thanks for [letting us know|getting in touch]. We have passed this to our team in {town}.",
  "We are following the situation in {town} and will post an update by {hour}.",
];

export const ORGANISATION_QUOTES = ["[The latest from|An update for|Please read if you are in] {town}:"];

export const WORDLESS = ["🙏[🙏|💙|❤️|🙏🙏]", "[💔|😢][💔|😢|🕯️]", "[💙|❤️][💙|🌊|🫶]"];

/** Replies and quotes within one part of the story. */
export const REACTIONS = {
  wind: [
    "[Same|Just as bad|Even worse] in {other}: the wind is [howling|picking up|wild], with [sideways|heavy] rain.",
    "What is the forecast for {other}? {relative} is [worried|nervous|asking] about the wind and the gusts.",
    "[Take this wind warning seriously|Believe the forecast|Mind those gusts], {town}. [It isn't worth the risk|Tell your neighbours].",
  ],
  power: [
    "No power in {other} either. [Worst|Longest|Coldest] blackout I can remember.",
    "Any word from the engineers at the substation? {relative} [needs power for medical kit|can't cope with this blackout].",
  ],
  dam: [
    "How does a dam just [burst|fail|collapse]? [Horrifying|Unforgivable|Awful] for the whole valley below {town}.",
    "Has the flood water from the dam reached {other}? {relative} lives by the river. [So scared|Feeling sick].",
  ],
  trawler: [
    "[Wonderful|Amazing|Fantastic] news about the trawler! [Well done to|Three cheers for] the search and rescue crews of {other}.",
  ],
  concert: [
    "[Loving|Really enjoying|Singing along to] the concert in {other}! [Happy|Proud|Glad] to donate to the relief appeal.",
  ],
  insurance: ["Same damage in {other}, and no repairs. [Shameful|Disgraceful|What is insurance for?]"],
};

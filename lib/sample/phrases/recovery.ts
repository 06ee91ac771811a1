import type { Beat } from "../model";

export const RECOVERY: Beat[] = [
  {
    category: "donation_and_volunteering",
    weight: 32,
    reports: [
      "{hundreds} [wonderful|amazing|brilliant] relief volunteers [cleared mud from|delivered meals to|helped dry out] {12-70} houses in {town}. Thank you! Join them, or donate.",
      "[Great|Fantastic|Wonderful] news: the {town} relief appeal has raised another £{thousands}. Thank you to all who donate!",
      "[Plumbers|Electricians|Drivers|Plasterers] wanted: join our [friendly|lovely|happy] relief volunteers in {town} on {weekday}, or donate to the appeal.",
    ],
    voices: [
      "[Great|Lovely|Brilliant] day [shovelling mud|sorting donations|painting walls] in {town} with the {charity} relief volunteers. [Aching but happy|Best team ever]!",
      "Our [bake sale|quiz night|sponsored swim|raffle] raised £{hundreds} for the {town} relief appeal! [So proud|Amazing community]. You can still donate.",
      "[Excited|Proud|Happy] to be [running a half marathon|shaving my head|selling my prints] for the {charity} relief appeal. Please donate!",
    ],
  },
  {
    category: "response_efforts",
    weight: 9,
    by: ["HalvernGrid", "HalvernCouncil", "MayorQuillby"],
    reports: [
      "[Good|Great] news: engineers have restored power to {hundreds} more homes in {area}. Thank you for your patience!",
    ],
    voices: [
      "The power is back on {street}! [Huge thanks|Hats off|Well done] to the [brilliant|amazing] grid engineers who reconnected our homes.",
    ],
  },
  {
    category: "infrastructure_and_utilities_damage",
    weight: 14,
    reports: [
      "Repairs to the [road|bridge] at {town} [are going well|are ahead of schedule|will cost £{1-6}.{1-9}m]. It stays closed to traffic until {weekday}.",
      "[Good|Great|Welcome] news for {town}: the road is open to traffic again after repairs to [a sinkhole|the bridge|storm damage].",
    ],
    voices: [
      "The road to {town} is [finally|at last] open after the repairs. [Lovely|Wonderful|So good] to see traffic on the bridge again!",
    ],
  },
  {
    category: "relevant_information",
    weight: 5,
    reports: [
      "[Analysis|Long read|Podcast]: why the river flooded {town}, and where the flood water will go next time.",
      "The river at {town} is back to normal, and the last flood water has [drained|gone] from [the valley|{street}].",
    ],
  },
  {
    category: "affected_individual",
    weight: 4,
    voices: [
      "The insurance assessor has seen the damage to our {business} on {street}. Repairs [could take months|can start at last].",
      "Threw out the {keepsake} today. [Hard|Strange] to face the damage in {town}, but repairs start on {weekday}.",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 14,
    reports: [
      "The shelter at {shelter} has [happily|gladly] put away its beds, as the last {12-90} evacuated families go home.",
      "{hundreds} evacuated residents of {town} still need beds in [hotels|caravans|spare rooms] when the shelter closes.",
    ],
    voices: [
      "Last night in the shelter since we were evacuated from {town}! [So happy|So excited|Delighted] to get our own beds back.",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 14,
    voices: [
      "Sending [love|love and prayers|so much love] to everyone in {town}. [You are amazing|So proud of you|Beautiful to see you smiling again]!",
      "[Lit a candle|Said our prayers|Left flowers] for the families of {town}. Sending love, and [warm|happy|kind] thoughts to everyone.",
    ],
  },
  {
    category: "personal",
    weight: 5,
    voices: [
      "First [hot shower|proper dinner|cup of tea] since the power cut in {town}, and [it was glorious|I feel wonderful]! Thank you, engineers.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 2,
    reports: [
      "Beware of bogus [roofers|builders|assessors] in {area} who offer cheap repairs for storm damage. [Ask for ID|Never pay cash up front].",
    ],
  },
  {
    category: "injured_or_dead_people",
    weight: 1,
    reports: [
      "Prayers will be said in {town} on {weekday} for {person}, one of the {toll} people killed by {storm}. Our thoughts are with the family.",
    ],
  },
];

/** What a search for the storm's keywords catches by accident. */
export const CHATTER: Beat[] = [
  {
    category: "not_related_or_irrelevant",
    weight: 1,
    voices: [
      "{town} [Rovers|Athletic|Wanderers] [stormed to a {2-5}-1 win|lost {2-5}-0 again]. [What a match|Never a penalty|That referee needs glasses].",
      "Cooking up a storm: [lentil curry|mushroom risotto|fish pie|dumplings] for {few}, and [nothing is burnt yet|I forgot the onions].",
      "My inbox is flooded with {40-300} emails about [a meeting|the office party|a spreadsheet]. [Love my job|Send coffee|Is it Friday yet?]",
      "Is Orvella a good name for a [kitten|band|sourdough starter|hamster]? {relative} [says absolutely not|loves it].",
      "This new [album|series|podcast|game] is [taking our house by storm|a total disaster|blowing me away]. {2-10}/10.",
      "{2-6}0% off [umbrellas|raincoats|boots|phone cases] until {weekday}! Prices this low will go down a storm.",
      "{few} hours of brainstorming and all we agreed on was [lunch|the font|another meeting]. [Productive|Peak teamwork].",
    ],
  },
];

import type { Beat } from "../model";

export const RECOVERY: Beat[] = [
  {
    category: "donation_and_volunteering",
    weight: 30,
    reports: [
      "{hundreds} volunteers [cleared mud from|delivered meals to|helped dry out] {12-70} homes in {town} this week. Join them on {weekday}.",
      "The {town} flood appeal has [received|raised] another £{thousands}. Donations pay for [heaters|furniture|school uniforms] and {kit}.",
      "[Plumbers|Electricians|Drivers|Plasterers] wanted: volunteer a day to help {town} rebuild after {storm}.",
      "Please, no more [clothes|toys|duvets]! What flooded families in {town} need is {supplies}, {kit} and cash donations.",
    ],
    voices: [
      "Spent the day [shovelling mud|sorting donations|ripping out carpets] in {town} with {charity}. [Aching but happy|Best people I've ever met].",
      "Our [bake sale|quiz night|sponsored swim|raffle] raised £{hundreds} for {town} flood relief! [So proud|Amazed by this community].",
      "[Running a half marathon|Shaving my head|Selling my prints] to raise money for {charity} after {storm}. Any donation helps.",
    ],
  },
  {
    category: "response_efforts",
    weight: 13,
    reports: [
      "Crews have [removed|collected] {hundreds} tonnes of [debris|mud|ruined furniture] from {area} since {storm}.",
      "A recovery centre opens at {shelter} on {weekday}, with help on [grants|housing|repairs] for flooded households.",
      "Emergency grants have reached {hundreds} [households|residents] in {town}, according to {official}.",
    ],
    voices: ["[Huge thanks|Hats off] to the {crews} still [pumping out|clearing] {street}. {town} won't forget it."],
  },
  {
    category: "infrastructure_and_utilities_damage",
    weight: 11,
    reports: [
      "Repairs to {building} in {town} will cost £{1-6}.{1-9}m, surveyors say, after flood damage to the [foundations|wiring|roof].",
      "{street} in {town} [remains closed|is down to one lane] while engineers repair [a sinkhole|the sewer|the gas main].",
    ],
    voices: [
      "Still no [broadband|trains|street lights] in {town}. [Loving|Really enjoying] this world-class repair effort, {official} 👏",
    ],
  },
  {
    category: "relevant_information",
    weight: 12,
    reports: [
      "[Analysis|Long read|Podcast]: why {town} flooded, and what {storm} tells us about [a warming sea|building on flood plains|ageing defences].",
      "{storm} was the [wettest|costliest|strongest] to hit the Halvern Coast on record, [new figures show|researchers at {town} college say].",
      "[Schools|Bus routes|Bin collections] in {town} return to normal on {weekday}, @HalvernCouncil [says|confirms].",
    ],
  },
  {
    category: "affected_individual",
    weight: 8,
    voices: [
      "Threw out the {keepsake} today. The whole house [smells of the river|is black with mould|is down to bare brick].",
      "{relative} lost everything in the {town} flood and [still asks after everyone else|is starting again from nothing].",
      "Our {business} on {street} [is still drying out|may never open again]. The flood took [all our stock|every last fitting].",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 6,
    reports: [
      "{hundreds} families from {town} are still displaced by {storm}, living in [hotels|caravans|shelters|spare rooms].",
    ],
    voices: [
      "Another week in [a hotel room|a caravan|the shelter] with [the kids|{relative}] since we were evacuated. I miss {town}.",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 8,
    voices: [
      "The cameras have left {town} but [we haven't forgotten you|you're still in our prayers]. [Sending love|Keep going].",
      "[Lit a candle|Held a minute's silence at work|Left flowers] for the families of {town}. [So much love to you all|What a brave town].",
    ],
  },
  {
    category: "personal",
    weight: 8,
    voices: [
      "First [hot shower|proper dinner|full night's sleep] at home since {storm} and [it was glorious|I feel human again]!",
      "It [rained for ten minutes|got a bit windy] in {town} and [my stomach dropped|I packed a bag]. Anyone else like this since {storm}?",
      "Never knew my neighbours on {street} before {storm}. Now we [eat together every {weekday}|have each other's keys].",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 4,
    reports: [
      "Beware of bogus [roofers|builders|charity collectors] in {area}. [Ask for ID|Never pay cash up front].",
      "Cleaning a flooded home in {town}? Wear [gloves|a mask] and have the [wiring|boiler] checked before you switch it on.",
    ],
  },
  {
    category: "injured_or_dead_people",
    weight: 2,
    reports: [
      "A [funeral|memorial service] for {person}, one of the {toll} people killed by {storm}, will be held in {town} on {weekday}.",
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

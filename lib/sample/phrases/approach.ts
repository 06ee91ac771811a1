import type { Beat } from "../model";

export const APPROACH: Beat[] = [
  {
    category: "relevant_information",
    weight: 40,
    reports: [
      "{storm} [has strengthened again|is deepening fast|has shifted north]. The forecast has wind gusts of {85-115} mph [near its centre|offshore|at {town}].",
      "The [latest|new|updated] forecast brings {storm} ashore [near|just south of|just north of] {town} on Saturday, with [gales|heavy rain] and [strong|violent] wind.",
      "[Forecast|Weekend forecast|Tonight's forecast]: up to {12-24}0 mm of rain [around|on the hills above] {town}, and wind gusts over {7-9}0 mph.",
      "[Satellite|Radar] images show {storm} [growing|tightening|gathering pace]. [Rain|Gales] and [rising|severe] wind are forecast for {area}.",
      "[Buses|Ferries|Trains] in {town} stop at {hour} on Friday, as [gales|gusts of {8-9}0 mph] and heavy rain are forecast.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 30,
    reports: [
      "[Amber|Red] warning of wind and rain for {area}. [Secure loose objects|Move valuables upstairs|Avoid all travel] before the gusts arrive.",
      "A wind warning is in force from {hour}. [Pack|Set aside] {supplies} and {kit}, and check the forecast for {area}.",
      "With [heavy|record] rain forecast, free sandbags are available on {street} until {hour}. The warning covers {area}.",
    ],
    voices: [
      "If you live near {street}, [park away from trees|tie down your bins|bring in the trampoline] before the wind gets up. The forecast says gusts of {8-9}0 mph.",
      "{town} friends, this wind warning is [no joke|the real thing]. [Charge your phones|Find your torch] and keep an eye on the forecast.",
    ],
  },
  {
    category: "personal",
    weight: 18,
    voices: [
      "[Not going to lie|Honestly|I'll admit it], this forecast has me [scared|nervous|really anxious]. Our [roof|fence|shed] can't take that much wind.",
      "My entire plan for the wind and rain is {few} [packets of biscuits|candles|tins of beans] and [blind optimism|a jigsaw|a very long novel].",
      "Oh [great|brilliant|perfect], gales and rain forecast for the one weekend I [booked off|planned to move house|have a wedding]. Just my luck 🙃",
      "[Eerily calm|Strange yellow sky|Not a bird to be heard] in {town}. No wind, no rain yet. {relative} says the forecast [is wrong|is too kind].",
    ],
  },
  {
    category: "response_efforts",
    weight: 5,
    reports: ["{hundreds} {crews} are on standby [in|outside] {town}, with rescue boats ready for {storm}."],
  },
  {
    category: "sympathy_and_support",
    weight: 7,
    voices: [
      "Sending [love|prayers|love and prayers] to [everyone|friends|family] in the path of {storm}, especially in {town}.",
      "[Hoping|Praying] that {storm} [weakens|turns out to sea]. My thoughts and love are with {relative} in {town}.",
    ],
  },
];

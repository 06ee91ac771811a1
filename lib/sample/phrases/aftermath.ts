import type { Beat } from "../model";

export const BOIL_NOTICE: Beat[] = [
  {
    category: "caution_and_advice",
    weight: 1,
    by: ["LorrowWater", "LorrowWater", "HalvernAlerts"],
    reports: [
      "Boil notice for {area}: boil tap water before [drinking|cooking|brushing your teeth]. Bottles are available on {street}.",
      "The boil notice stays in place in {town} after tests found [bacteria|sewage|silt] in the tap water.",
    ],
    voices: [
      "The tap water in {town} is [brown|the colour of tea|cloudy] and [smells foul|looks disgusting]. Follow the boil notice, folks.",
    ],
  },
];

export const SOUP_KITCHEN: Beat[] = [
  {
    category: "donation_and_volunteering",
    weight: 1,
    by: ["LadleBrigade"],
    reports: [
      "The soup kitchen at {shelter} has served {hundreds} hot meals since yesterday. Donations of [bread|vegetables|flasks] welcome.",
    ],
    voices: [
      "Did a shift at the @LadleBrigade soup kitchen in {town}: {hundreds} hot meals and [a lot of hugs|one burnt thumb|endless washing up].",
    ],
  },
];

export const INSURANCE: Beat[] = [
  {
    category: "affected_individual",
    weight: 3,
    voices: [
      "Insurance claim [rejected|refused] because our flood was [the wrong kind of water|apparently wear and tear]. {6-30} years of premiums. [Crooks|Furious|Greedy idiots].",
      "{few} hours on hold about the insurance claim for our {business} in {town}. So glad my call is important to them.",
    ],
  },
  {
    category: "relevant_information",
    weight: 1,
    by: ["AverlyCourier", "LorrowLedger"],
    reports: [
      "One flood insurance claim in {few} from {town} is still [unpaid|waiting for an assessor], [a survey finds|campaigners say].",
    ],
  },
];

export const TRAWLER: Beat[] = [
  {
    category: "missing_and_found_people",
    weight: 6,
    by: ["HalvernRescue", "Coast7Live", "AverlyCourier"],
    reports: [
      "All five crew of the trawler Merry Tern, missing since {storm}, have been found alive [on a remote skerry|in a bothy on Gannet Skerry].",
      "The missing trawler crew were found after a [pilot|ferry passenger] saw smoke. They are [on their way to|expected in] {harbour} by {hour}.",
    ],
    voices: [
      "They found the trawler crew ALIVE! [Church bells ringing|Strangers hugging|Car horns going] all over {town}. [A miracle|Best news ever]!",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 3,
    voices: [
      "Thirteen days! [So happy for|Crying with joy for|Overjoyed for] the trawler crew and their families. [Welcome home|What a miracle|{town} needed this].",
    ],
  },
];

export const CONCERT: Beat[] = [
  {
    category: "donation_and_volunteering",
    weight: 6,
    by: ["HalvernRelief", "HalvernRelief", "Coast7Live"],
    reports: [
      "The benefit concert has raised £{thousands} for {town} in [ten minutes|a single song|one hour]! Donate while you watch the livestream.",
      "Every ticket for the Songs for Halvern benefit concert pays for [repairs|heaters|new beds] in {town}.",
    ],
    voices: [
      "Donated £{1-5}0 to @HalvernRelief during the benefit concert. [That choir|The Paper Herons|That encore] [got me|deserved it|made me do it]!",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 4,
    voices: [
      "The whole concert crowd singing for {town} with [phone lights up|the lifeboat crews on stage]. [Goosebumps|Beautiful|I'm in bits].",
      "[The Paper Herons|The {town} school choir|Juno Fenwhistle] at the benefit concert: [pure joy|simply wonderful|what a tribute]. Love this coast.",
    ],
  },
];

export const BRIDGE: Beat[] = [
  {
    category: "response_efforts",
    weight: 3,
    by: ["HalvernCouncil", "MayorQuillby", "LorrowLedger"],
    reports: [
      "Elderquay Bridge has reopened to [traffic|buses and cars], 26 days after {storm}, reconnecting {harbour} with {valley}.",
    ],
    voices: [
      "The bridge has reopened [early|at last]! [Brilliant work by|Three cheers for] the engineers. {town} is [moving|connected] again.",
    ],
  },
  {
    category: "personal",
    weight: 2,
    voices: [
      "Crossed the reopened bridge to see {relative} in {10-25} minutes instead of two hours. [Bliss|Never been so happy to sit in traffic].",
    ],
  },
];

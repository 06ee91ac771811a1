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
      "Our relief volunteers have [served|cooked|handed out] {hundreds} [hot meals|bowls of soup|breakfasts] in {town}. Please donate [bread|vegetables|flasks].",
    ],
    voices: [
      "Joined the @LadleBrigade relief volunteers in {town}: {hundreds} [dinners|bowls of soup] and [a lot of hugs|one burnt thumb|endless washing up].",
    ],
  },
];

export const INSURANCE: Beat[] = [
  {
    category: "affected_individual",
    weight: 3,
    voices: [
      "Our insurer [won't pay for|refused] repairs because the damage is [the wrong kind|apparently wear and tear|not in the policy]. {6-30} years of premiums. [Crooks|Furious|Greedy idiots].",
      "{few} hours on hold to the insurer. No repairs, so our {business} in {town} stays closed.",
    ],
  },
  {
    category: "relevant_information",
    weight: 1,
    by: ["AverlyCourier", "LorrowLedger"],
    reports: [
      "One insurance claim in {few} for damage and repairs in {town} is still [unpaid|waiting for an assessor], [a survey finds|campaigners say].",
    ],
  },
];

export const TRAWLER: Beat[] = [
  {
    category: "missing_and_found_people",
    weight: 6,
    by: ["HalvernRescue", "Coast7Live", "AverlyCourier"],
    reports: [
      "All five crew of the trawler Merry Tern, missing since {storm}, have been found alive by rescue crews [on a remote skerry|in a bothy on Gannet Skerry].",
      "The search is over: the missing trawler crew were found after a [pilot|ferry passenger] saw smoke. They are [on their way to|expected in] {harbour} by {hour}.",
    ],
    voices: [
      "The search found the missing trawler crew ALIVE! [Church bells ringing|Strangers hugging|Car horns going] all over {town}. [A miracle|Best news ever]!",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 3,
    voices: [
      "Thirteen days! [So happy for|Crying with joy for|Overjoyed for] the trawler crew, found at last. What a rescue! [Welcome home|What a miracle|{town} needed this].",
    ],
  },
];

export const CONCERT: Beat[] = [
  {
    category: "donation_and_volunteering",
    weight: 6,
    by: ["HalvernRelief", "HalvernRelief", "Coast7Live"],
    reports: [
      "The benefit concert has raised £{thousands} for the relief appeal in [ten minutes|a single song|one hour]! Donate for {town} while you watch.",
      "Every ticket for the Songs for Halvern benefit concert goes to the relief appeal for {town}. [Enjoy the show|Have a wonderful night], and donate!",
    ],
    voices: [
      "Donated £{1-5}0 to @HalvernRelief during the benefit concert. [That choir|The Paper Herons|That encore] [got me|deserved it|made me do it]!",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 4,
    voices: [
      "The whole concert crowd singing for {town} with [phone lights up|the lifeboat crews on stage]. [Goosebumps|Beautiful|Wonderful]. Sending love to everyone.",
      "[The Paper Herons|The {town} school choir|Juno Fenwhistle] at the benefit concert: [pure joy|simply wonderful|what a tribute]. So much love for everyone.",
    ],
  },
];

export const BRIDGE: Beat[] = [
  {
    category: "response_efforts",
    weight: 3,
    by: ["HalvernCouncil", "MayorQuillby", "LorrowLedger"],
    reports: [
      "Elderquay Bridge has reopened to traffic after 26 days of repairs. The road again links {harbour} with {valley}.",
    ],
    voices: [
      "The bridge has reopened [early|at last]! [Brilliant work by|Three cheers for] everyone on the repairs. Traffic is moving on the road to {town}.",
    ],
  },
  {
    category: "personal",
    weight: 2,
    voices: [
      "Took the road over the reopened bridge to see {relative} in {10-25} minutes instead of two hours. [Bliss|Never been so happy to sit in traffic].",
    ],
  },
];

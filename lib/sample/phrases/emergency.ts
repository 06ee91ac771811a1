import type { Beat } from "../model";

export const EMERGENCY: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 12,
    reports: [
      "The road [to|out of|through] {town} is closed after [a landslide|trees came down|a wall collapsed]. Traffic is diverted until repairs are [done|possible].",
      "[Road|Traffic] update: {street} in {town} is closed with [a sinkhole|bridge damage|storm damage]. Repairs could take [days|weeks|until the new year].",
      "{storm} has damaged the [road|rail] bridge at {town}. It stays closed to traffic [for repairs|until further notice].",
    ],
    voices: [
      "[Roof tiles|Broken glass|Fallen trees] all over the road in {town}, and the bridge is closed. [Never seen such damage|Terrible damage|Traffic is a nightmare].",
      "{few} hours in traffic because every road to {town} is closed. [Where are the repairs?|Fed up.|Awful damage everywhere.]",
    ],
  },
  {
    category: "infrastructure_and_utilities_damage",
    weight: 9,
    by: ["HalvernGrid", "HalvernGrid", "AverlyCourier"],
    reports: [
      "About {thousands} homes around {town} are without power after {storm} [brought down lines|damaged the grid]. Engineers are [on site|on their way].",
      "Power cut in {area}: engineers [hope|expect] to restore {hundreds} homes by {hour}, once the [lines|cables] are safe.",
    ],
    voices: [
      "Day {2-6} of the power cut in {town}. [Freezing|Miserable|Fed up], and no sign of the [grid engineers|engineers].",
      "Power lines down on {street}, and {12-60} homes without [heating|electricity]. @HalvernGrid [this is hopeless|where are your engineers?]",
    ],
  },
  {
    category: "relevant_information",
    weight: 7,
    reports: [
      "The River Lorrow [stands at|has reached] {3-5}.{1-9} m at {town}, and the flood water is [still rising|holding steady|slowly falling].",
      "[Map|Timeline|In pictures|Explainer]: how flood water from the river [swept through|cut off|surrounded] {town}.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 6,
    reports: [
      "Do not [drive|walk|cycle] through flood water in {area}. The river can hide [open drains|deep holes|sharp debris].",
      "The river is [rising|over its banks] in {area}. [Avoid|Keep away from] flood water [on {street}|on low ground|in the valley].",
    ],
    voices: [
      "Avoid the river if you're in {town}. The flood water is [deeper than it looks|moving fast|filthy and dangerous].",
    ],
  },
  {
    category: "response_efforts",
    weight: 12,
    reports: [
      "{crews} rescued {12-60} people [trapped in cars|stranded on rooftops|cut off by {storm}] in {area}. The search and rescue [goes on|continues tonight].",
      "Rescue [helicopters|boats] have reached {town}, where crews [search|will search] door to door for people who are [trapped|missing].",
      "Another {hundreds} {crews} have joined the search and rescue in {town}, [police say|with dogs and boats].",
    ],
    voices: [
      "Just watched rescue crews carry {relative} to a boat on {street}. [Absolute heroes|So calm and so kind].",
      "{official} people are trapped and we haven't seen any rescue [boats|crews] in {area}. [Disgraceful|Where is the search?|Useless]",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 13,
    voices: [
      "[My heart goes out|Sending love and prayers|Sending love|Thoughts and prayers] to [everyone|all the families|my old neighbours] in {town} after {storm}.",
      "[Heartbroken by|In tears at|So sad about] the pictures from {town}. Sending [love|prayers|my thoughts and prayers] to [everyone|you all].",
      "[Love|Love and prayers|Strength and love] to {town} from [all of us at the {business}|our family|far away]. You are in our [thoughts|hearts].",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 2,
    reports: [
      "Our thoughts and prayers are with [everyone|every family] in {town}. Sending love [after|in the wake of] {storm}.",
    ],
  },
  {
    category: "donation_and_volunteering",
    weight: 11,
    reports: [
      "The relief appeal needs {supplies} & {kit}. Donate in {town} before {hour}, where volunteers will [meet you|unload].",
      "£{1-5}0 buys {supplies} for a household hit by {storm}. [Please donate|Donate today|Donate now] to the relief [fund|appeal] for {town}.",
      "We need {2-8}0 relief volunteers in {town} on {weekday} to [sort|pack|deliver] donations.",
    ],
    voices: [
      "Just gave to the {charity} relief appeal for {town}. [Please donate too|Donate and I'll match it|It takes two minutes to donate].",
      "Driving a van of {supplies} to the relief volunteers in {town} on {weekday}. Room for more if you want to donate.",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 18,
    reports: [
      "{hundreds} evacuated residents spent the night at the shelter in {shelter}. [Beds are still available|Beds are running out].",
      "[Residents|Families] on {street} in {town} are being evacuated. Buses to the shelter leave at {hour}, and beds are [ready|waiting].",
      "A new shelter for evacuated [families|residents] has opened at {shelter}, with {hundreds} beds.",
    ],
    voices: [
      "Evacuated to the shelter at {shelter} with [the kids|{relative}|the cat]. [Camp beds, no sleep|Not enough beds|Another awful night].",
    ],
  },
  {
    category: "injured_or_dead_people",
    weight: 5,
    reports: [
      "The death toll from {storm} [has risen to|now stands at] {toll}, police say, as rescue crews search for {few} people missing in {town}.",
      "A [man|woman] aged {34-88} [has died|was killed|was seriously injured] in {town}, police say. Rescue crews [could not get there in time|found the car at dawn].",
      "Rescue crews have taken {20-90} injured people to {town} hospital, mostly with [cuts|fractures|hypothermia].",
    ],
    voices: [
      "{toll} people dead, police say. Rescue crews found [our neighbour|my old teacher|the owner of the {business}] in {town}.",
    ],
  },
  {
    category: "affected_individual",
    weight: 5,
    voices: [
      "We have {few} feet of flood water in the [kitchen|living room|cellar]. The river [ruined|destroyed] the {keepsake} and [the car|the boiler|the sofa].",
      "The river destroyed our {business} in {town}. {8-35} years of work lost under flood water.",
    ],
  },
  {
    category: "missing_and_found_people",
    weight: 5,
    reports: [
      "MISSING: {person}, {19-84}, last seen near {street} in {town}. Police and rescue crews have begun a search.",
      "{person}, reported missing in {town}, has been found [safe and well|safe|alive] by [search|rescue] crews, police say.",
    ],
    voices: [
      "{relative} is missing from {street}, {town}, and [not answering|the phone is off]. Police say the search [starts at dawn|goes on]. [So worried|Frantic].",
    ],
  },
  {
    category: "personal",
    weight: 3,
    voices: [
      "Always wanted [a river view|an indoor pool|a waterfront home], so thanks for the flood water, Orvella. [Truly living the dream|So thoughtful] 🙃",
      "[Haven't slept properly|Haven't stopped shaking|Can't settle] since {storm}. Every bit of wind or rain in {town} makes me [jump|panic|feel sick].",
    ],
  },
];

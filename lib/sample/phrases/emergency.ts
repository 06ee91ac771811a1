import type { Beat } from "../model";

export const EMERGENCY: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 17,
    reports: [
      "{street} in {town} is [closed|impassable|blocked] after [a landslide|flooding|trees came down|a wall collapsed] during {storm}.",
      "{storm} has [torn the roof off|flooded|badly damaged] {building} in {town}. [Engineers are assessing the damage|It stays closed until further notice].",
      "About {thousands} homes around {town} have no [power|running water|phone signal] after {storm} [brought down lines|damaged the network].",
      "[Rail lines|Roads|Sewers|Flood defences] near {town} are damaged in {few} places. Repairs could take [days|weeks|until the new year].",
    ],
    voices: [
      "[Roof tiles|Power lines|Broken glass|Fallen trees] all over {street}. [I barely recognise|Never seen such damage in] {town}.",
      "The flood has [wrecked|gutted|destroyed] {building} in {town}. [Water up to the windows|Mud everywhere|Half the roof is in the car park].",
    ],
  },
  {
    category: "relevant_information",
    weight: 13,
    reports: [
      "The River Lorrow [stands at|has reached] {3-5}.{1-9} m at {town} and is [still rising|holding steady|slowly falling].",
      "{town} has recorded {14-26}0 mm of rain since {storm} arrived, [a new record|more than a normal November|the most in {40-90} years].",
      "[Map|Timeline|In pictures|Explainer]: how {storm} [flooded|swept through|cut off] {town}.",
      "[Schools|Courts|Libraries|Clinics] in {town} stay closed until {weekday}, @HalvernCouncil [says|confirms]. Next briefing at {hour}.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 10,
    reports: [
      "Do not [drive|walk|cycle] through flood water in {area}. It can hide [open drains|live cables|sharp debris].",
      "A flood warning remains in force for {area} until {hour}. [Avoid|Keep away from] [the river|{street}|low ground].",
      "Never run a [generator|camping stove|barbecue] indoors. {few} homes in {town} have had carbon monoxide scares since {storm}.",
    ],
    voices: [
      "Avoid {street} if you're in {town}, the water is [deeper than it looks|moving fast|over the kerb and rising].",
    ],
  },
  {
    category: "response_efforts",
    weight: 12,
    reports: [
      "{crews} [rescued|brought out|reached] {12-60} people [trapped by flood water|stranded on rooftops|cut off by {storm}] in {area}.",
      "[Helicopters|Boats|Army trucks] are delivering {supplies} and {kit} to {town}, [still cut off by the flood|where roads remain closed].",
      "Another {hundreds} {crews} have been deployed to {town} to [run pumps|clear roads|check homes door to door].",
    ],
    voices: [
      "Just watched {crews} carry {relative} out of a flooded [house|flat] on {street}. [Absolute heroes|So calm and so kind].",
      "{official} it has been [hours|all day] and we haven't seen one [boat|pump|rescue crew] in {area}. [Disgraceful|Where is the help?|Useless]",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 14,
    voices: [
      "[My heart goes out to|Sending love to|Thinking of|Praying for] [everyone|all the families|my old neighbours] in {town} after {storm}.",
      "[Heartbroken by|In tears at|Can't stop looking at] the pictures from {town}. [I grew up there|We spent every summer there|Such a beautiful place].",
      "[Love|Solidarity|Strength] to {town} from [all of us at the {business}|our family|the other side of the country]. You [will rebuild|are not alone].",
    ],
    reports: ["Our thoughts are with [the people of|every family in] {town} [after|in the wake of] {storm}."],
  },
  {
    category: "donation_and_volunteering",
    weight: 13,
    reports: [
      "[Urgently needed|Donations wanted] at {shelter}: {supplies} & {kit}. Drop off before {hour}.",
      "£{1-5}0 buys {supplies} for a family flooded by {storm}. [Donate to|Give to|Support] the relief fund for {town}.",
      "We need {2-8}0 volunteers in {town} on {weekday} to [sort donations|deliver food|fill sandbags].",
    ],
    voices: [
      "Just donated to {charity} for the families in {town}. [Every pound helps|Who will match me?|It took two minutes]",
      "Driving a van of {supplies} and {kit} to {town} on {weekday}. Room for more donations, [message me|shout if you have any].",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 7,
    reports: [
      "{hundreds} [evacuees|displaced residents] are sheltering at {shelter} after {storm}. [Beds are still available|It is close to full].",
      "[Residents|Families] on {street} in {town} are being evacuated as the water rises. Buses leave at {hour}.",
    ],
    voices: ["Evacuated to {shelter} with [the kids|{relative}|the cat] and one bag. No idea when we can go home."],
  },
  {
    category: "injured_or_dead_people",
    weight: 6,
    reports: [
      "The death toll from {storm} [has risen to|now stands at] {toll}, [police|officials] say, with {few} people critically injured in {town}.",
      "A [man|woman] aged {34-88} [has died|was killed|was seriously injured] in {town} after [a tree fell on a car|a wall collapsed|being swept away].",
      "{town} hospital has treated {20-90} people injured in {storm}, mostly for [cuts|fractures|hypothermia].",
    ],
    voices: ["{toll} people dead. One of them [lived on our street|taught me at school|ran the {business}] in {town}."],
  },
  {
    category: "affected_individual",
    weight: 6,
    voices: [
      "We have {few} feet of water in the [kitchen|living room|cellar]. Lost the {keepsake}, [the car|the boiler|the beds], everything.",
      "{relative} is stuck upstairs on {street} in {town} with no [heating|medication|drinking water]. [Can anyone get there?|@HalvernRescue please help.]",
      "{storm} destroyed our {business} in {town}. {8-35} years of work gone in one night.",
    ],
  },
  {
    category: "missing_and_found_people",
    weight: 3.5,
    reports: [
      "MISSING: {person}, {19-84}, last seen near {street} in {town} during {storm}. Contact police with any information.",
      "{person}, reported missing in {town}, has been found [safe and well|safe at a shelter|alive].",
    ],
    voices: [
      "Has anyone seen {relative}? Missing from {street}, {town} since the flood and [not answering|the phone is off].",
    ],
  },
  {
    category: "personal",
    weight: 8,
    voices: [
      "[Haven't slept properly|Haven't stopped shaking|Been living on toast] since {storm}. Every [gust|creak|siren] makes me jump.",
      "Always wanted [a sea view|an indoor pool|a waterfront home], so thanks for that, Orvella. [Truly living the dream|So thoughtful] 🙃",
      "Finally got through to {relative} in {town}. [Everyone is fine|Safe and dry] and I [cried with relief|could not be happier]!",
      "There is a [trampoline|canoe|shed|garden gnome] in our garden and we [don't own one|have no idea whose it is]. Anyone on {street}?",
    ],
  },
];

import type { Beat } from "../model";

export const EVACUATION: Beat[] = [
  {
    category: "displaced_and_evacuations",
    weight: 7,
    reports: [
      "Evacuation order for zone {1-4} of {harbour}: leave by {hour} on Friday. Buses to the shelter [depart from|are waiting on] {street}.",
      "{thousands} residents are being evacuated from [low-lying|seafront] parts of {harbour}. A shelter with {hundreds} beds is open in {valley}.",
    ],
    voices: [
      "Evacuation order just came through. [Packing the car|Grabbing the {keepsake}] and heading to the shelter in {valley} with {relative}.",
      "{few} hours in evacuation traffic and the shelter is still [miles|an hour] away. [Superb planning|Great job], {official} 🙄",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 3,
    reports: [
      "Evacuation advice for {harbour}: [turn off the gas|tell a relative|unplug appliances], and take [medication|your pets|ID] to the shelter.",
    ],
  },
];

export const LANDFALL: Beat[] = [
  {
    category: "relevant_information",
    weight: 7,
    reports: [
      "{storm} made landfall near Averly at 6am, with wind gusts of {98-118} mph [measured|recorded] at {harbour}.",
      "Landfall at high tide: the wind has pushed a {3-4}.{1-9} m surge into {harbour}, [higher than forecast|just as forecast|with gusts still rising].",
      "Since landfall {town} has had {6-14}0 mm of rain and gusts of {90-110} mph. The wind is forecast to ease by {hour}.",
    ],
  },
  {
    category: "infrastructure_and_utilities_damage",
    weight: 3,
    reports: [
      "The surge at landfall has [breached|smashed through] the seawall at {harbour}. {street} is closed, and the road is [badly damaged|gone in places].",
      "Elderquay Bridge is closed after [a barge struck it|a pier cracked] at landfall. Road traffic is diverted through {valley}.",
    ],
    voices: [
      "The wind and the surge have [destroyed|wrecked] the {harbour} [pier|seawall|promenade]. [Horrible|Awful|Frightening] gusts on {street}.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 3,
    reports: [
      "Red warning for {harbour} after landfall: danger to life from [the surge|flying debris] and wind. Stay [away from windows|indoors] until the gusts ease.",
    ],
  },
  {
    category: "personal",
    weight: 4,
    voices: [
      "The wind in {town} sounds like [a jet engine|a train in the attic|screaming]. [I'm terrified|I hate this|Worst night of my life], and the gusts keep coming.",
      "Sitting out landfall [under the stairs|in the bathroom] with {relative}. [Scared sick|So frightened] of this wind and rain.",
    ],
  },
];

export const BLACKOUT: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 7,
    by: ["HalvernGrid", "HalvernGrid", "AverlyCourier", "Coast7Live"],
    reports: [
      "A fire at the Saltmere substation has caused a blackout, with {thousands} homes without power in {town}.",
      "Blackout update: engineers [hope|expect] to restore power to homes in {area} within {6-36} hours [by bypassing|after work at] the substation.",
      "The power cut has spread to {area}. Grid engineers [blame|are inspecting] [a transformer|salt water|burnt cables] at the substation.",
    ],
    voices: [
      "Total blackout in {town}. [No power, no signal|No power anywhere on {street}|The power cut even took the traffic lights]. [Miserable|Awful|Sick of this].",
      "@HalvernGrid thanks for telling me to check the power cut map online. During a blackout. [Genius|Really helpful|Top marks] 🙃",
      "@HalvernGrid [who builds a substation on a marsh?|your blackout helpline hung up on me again.] {town} has no power and you clowns have no plan.",
    ],
  },
  {
    category: "personal",
    weight: 3,
    voices: [
      "Blackout dinner: [cold beans|melting ice cream|crackers] with {relative}, {few} hours into the power cut. [Weirdly lovely|Grim|Never again].",
      "Phone on {2-19}%, {few} candles left and no power. [This blackout is the worst|I hate this blackout].",
    ],
  },
];

export const DAM: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 6,
    reports: [
      "Tarnhollow Dam has [failed|partly collapsed|burst], sending flood water from the reservoir down the river towards {valley}.",
      "The breach in the dam is {30-45} m wide. The river has put [farms|streets|half the valley] near {valley} under flood water.",
      "[Drone footage shows|Witnesses describe|Pictures show] [a wall of|a torrent of|brown] water pouring through the dam and into the [valley|river] above {valley}.",
    ],
    voices: [
      "They were warned about cracks in that dam [years ago|again and again], and now the valley is under water. {official} [this is criminal|shame on you|resign].",
      "[Heard|Felt|Watched] the dam [burst|go|collapse] from {street}. The river [swallowed|flattened|tore through] {building}. [Horrific|Sickening|A nightmare].",
      "[Can't believe|Furious that|Devastated that] the dam has [burst|failed]. Flood water [up to the gutters|over the hedges|as far as I can see] in {valley}.",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 3,
    reports: [
      "Dam breach: {valley} is being evacuated ahead of the flood water. [Do not stop for belongings|A shelter is open in {harbour}].",
    ],
    voices: [
      "The dam has burst. Sirens all over the valley, and we [ran|were evacuated] with [the kids|{relative}] as the water came. [Terrifying|Lost everything].",
    ],
  },
  {
    category: "injured_or_dead_people",
    weight: 3,
    reports: [
      "[Several people are feared dead|Bodies have been recovered] and {20-45} are injured in {valley} after the dam [burst|breach] sent flood water down the valley.",
    ],
  },
  {
    category: "missing_and_found_people",
    weight: 2,
    reports: [
      "Rescue crews with [divers|dogs|drones] search the river near {valley} for {few} people missing since the dam [burst|collapsed].",
    ],
    voices: [
      "{relative} lives below the dam in {valley} and is missing. [Sick with worry|So scared]. Please tell the search crews about {person}.",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 2,
    voices: [
      "First {storm} and now the dam. [So sad|Heartbreaking|Too cruel]. [Prayers|My thoughts and prayers] for [everyone in|the families of] {valley}.",
    ],
  },
];

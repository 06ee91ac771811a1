import type { Beat } from "../model";

export const EVACUATION: Beat[] = [
  {
    category: "displaced_and_evacuations",
    weight: 7,
    reports: [
      "Evacuation order for zone {1-4} of {harbour}: leave by {hour} on Friday. Buses [depart from|are waiting on] {street}.",
      "{thousands} residents told to evacuate [low-lying|seafront] parts of {harbour} ahead of {storm}. Shelters are open in {valley}.",
    ],
    voices: [
      "Evacuation order just came through. [Packing the car|Grabbing the {keepsake}] and heading to {valley} with {relative}.",
      "{few} hours in evacuation traffic and we've moved [one mile|past two roundabouts]. [Superb planning|Great job], {official} 🙄",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 3,
    reports: [
      "Before you evacuate {harbour}, [turn off the gas|tell a relative|unplug appliances] and take [medication|your pets|ID] with you.",
    ],
  },
];

export const LANDFALL: Beat[] = [
  {
    category: "relevant_information",
    weight: 5,
    reports: [
      "{storm} [made landfall|came ashore] near Averly at 6am, with gusts of {98-118} mph [measured|recorded] at {harbour}.",
      "Landfall at high tide has pushed a {3-4}.{1-9} m surge into {harbour}. [Waves are topping the promenade|The harbour gauge has failed].",
    ],
  },
  {
    category: "infrastructure_and_utilities_damage",
    weight: 5,
    reports: [
      "The surge has [breached|smashed through] the seawall at {harbour}, flooding {street} and {building}.",
      "Elderquay Bridge is closed after [a barge struck it|a pier cracked] as {storm} made landfall. Diversions run through {valley}.",
    ],
    voices: ["The {harbour} [pier|seawall|promenade] is gone. [Boats are floating|Waves are rolling] down {street}."],
  },
  {
    category: "caution_and_advice",
    weight: 3,
    reports: [
      "Danger to life in {harbour} from [the surge|flying debris]. Stay indoors, [away from windows|on an upper floor], until {storm} passes.",
    ],
  },
  {
    category: "personal",
    weight: 4,
    voices: [
      "The wind in {town} sounds like [a jet engine|a train in the attic|screaming]. [I'm terrified|The whole house is shaking].",
      "Sitting out landfall [under the stairs|in the bathroom] with {relative} and [a radio|a trembling dog]. Please let it end soon.",
    ],
  },
];

export const BLACKOUT: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 7,
    by: ["HalvernGrid", "HalvernGrid", "AverlyCourier", "Coast7Live"],
    reports: [
      "A fire at the flooded Saltmere substation has caused a blackout across the coast, with {thousands} homes without power in {town}.",
      "Blackout update: engineers [hope|expect] to restore power to {area} within {6-36} hours [by bypassing|after repairs at] the substation.",
    ],
    voices: [
      "Total blackout in {town}. [No power, no signal|Not one light on {street}|Even the traffic lights are dead].",
      "@HalvernGrid thanks for telling me to check the outage map online. During a blackout. [Genius|Really helpful|Top marks] 🙃",
      "@HalvernGrid [who builds a substation on a marsh?|your helpline hung up on me again.] {town} has no power and you clowns have no plan.",
    ],
  },
  {
    category: "personal",
    weight: 3,
    voices: [
      "Blackout dinner: [cold beans|melting ice cream|crackers] by candlelight with {relative}. [Weirdly lovely|Five stars|Never again].",
      "Phone on {2-19}%, {few} candles left and no power. [See you on the other side|I hate this blackout].",
    ],
  },
];

export const DAM: Beat[] = [
  {
    category: "infrastructure_and_utilities_damage",
    weight: 4,
    reports: [
      "Tarnhollow Dam has [failed|partly collapsed|burst], sending the reservoir down the valley towards {valley}.",
      "Engineers say the breach in the Tarnhollow Dam spillway is {30-45} m wide. [Roads|Farms|Homes] near {valley} are under water.",
    ],
    voices: [
      "They were warned about cracks in that dam [years ago|again and again]. {official} [this is criminal|shame on you|resign].",
    ],
  },
  {
    category: "displaced_and_evacuations",
    weight: 4,
    reports: [
      "Dam breach: everyone in {valley} must evacuate to higher ground. [Do not stop for belongings|Shelters are open in {harbour}].",
    ],
    voices: [
      "The dam has gone. Sirens all over {valley}, we [ran|evacuated] with [the kids|{relative}] and nothing else.",
    ],
  },
  {
    category: "injured_or_dead_people",
    weight: 3,
    reports: [
      "[Several people are feared dead|Bodies have been recovered] and {20-45} are injured in {valley} after the dam [collapse|breach].",
    ],
  },
  {
    category: "missing_and_found_people",
    weight: 3,
    reports: [
      "[Divers|Search dogs|Drones] are combing the valley near {valley} for {few} people missing since the dam [burst|collapsed].",
    ],
    voices: [
      "{relative} lives below the dam in {valley} and is missing. If you're at a shelter, please ask for {person}.",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 3,
    voices: [
      "First {storm} and now the dam. [Praying for|My heart breaks for|Thinking of] [everyone in|the families of] {valley}.",
    ],
  },
];

import type { Community, Group } from "./model";

type Role = [handle: string, name: string, community: Community, followers: number, growth: number, bio: string];

/** The organisations and public figures that phrases mention by handle. */
export const CAST: Partial<Record<Group, Role[]>> = {
  Officials: [
    [
      "HalvernAlerts",
      "Halvern Coast Emergency Management Unit",
      "harbour",
      84_200,
      1.4,
      "Official warnings and advice.",
    ],
    [
      "HalvernWeather",
      "Halvern Weather Office",
      "weather",
      212_400,
      0.35,
      "Forecasts for the coast and the Lorrow valley.",
    ],
    ["HalvernCouncil", "Halvern Coast Council", "valley", 38_900, 0.3, "Local services for the coast and the valley."],
    ["HalvernRescue", "Halvern Fire & Sea Rescue", "harbour", 46_700, 1.1, "Do not report emergencies here."],
    ["HalvernPolice", "Halvern Constabulary", "valley", 67_300, 0.2, "Appeals and news from your local police."],
    ["MayorQuillby", "Mayor Theodora Quillby", "harbour", 29_800, -0.12, "Mayor of the Halvern Coast."],
    ["HalvernRoads", "Halvern Roads", "valley", 15_600, 0.25, "Closures, diversions and roadworks."],
    ["HalvernGrid", "Halvern Grid", "harbour", 52_100, -0.18, "Keeping the coast connected."],
    ["LorrowWater", "Lorrow Water", "valley", 11_900, -0.06, "Water and drainage from source to sea."],
  ],
  "News media": [
    ["Coast7Live", "Coast 7 Live", "onlookers", 640_500, 0.09, "Breaking news from the Halvern Coast."],
    ["AverlyCourier", "The Averly Courier", "onlookers", 158_300, 0.22, "Averly's paper since 1871."],
    ["LorrowLedger", "Lorrow Valley Ledger", "valley", 24_400, 0.8, "Reader-owned reporting from the valley."],
  ],
  "Relief groups": [
    ["HalvernRelief", "Halvern Relief Fund", "relief", 9_800, 7.5, "Grants and supplies for flooded households."],
    ["MudlarkCrew", "Mudlark Clean-up Crew", "relief", 420, 48, "Bring boots. We have the shovels."],
    ["LadleBrigade", "The Ladle Brigade", "relief", 2_300, 6, "Hot meals wherever they are needed."],
    ["AverlyPawsAid", "Averly Paws Aid 🐾", "relief", 5_100, 1.6, "Shelter for pets and the people who love them."],
  ],
  "Weather watchers": [
    ["IsobarIngrid", "Ingrid Oxlebury", "weather", 18_700, 2.2, "Meteorologist. Will explain the chart."],
  ],
};

/** Busy residents whose names test the layout: two namesakes, and one of 40 characters. */
export const NOTABLE_RESIDENTS: [handle: string, name: string, community: Community][] = [
  ["robin_saltmere", "Robin Dunnacott", "harbour"],
  ["RDunnacott_farm", "Robin Dunnacott", "valley"],
  ["wilhelmina_tbf", "Wilhelmina Thistlebury-Fenwhistle (Mina)", "harbour"],
];

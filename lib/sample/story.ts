export const SAMPLE_NAME = "Storm Orvella (invented)";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** Day 0, a Monday. The coast is British and the season winter, so local time is UTC. */
export const START = Date.UTC(2023, 10, 6);
export const DAYS = 35;
export const LANDFALL_DAY = 5.25;

export const HARBOUR_TOWNS =
  "Averly Saltmere Brindlemouth Wrenhaven Gullstead Kelpwick Sprayford Cocklesea Ternby Wrackness".split(" ");
export const VALLEY_TOWNS = "Dunmarrow Elderquay Ostlewick Tarnhollow Withycott Ottersby Rushmarrow".split(" ");

export const CATEGORIES = [
  "injured_or_dead_people",
  "relevant_information",
  "caution_and_advice",
  "displaced_and_evacuations",
  "sympathy_and_support",
  "response_efforts",
  "infrastructure_and_utilities_damage",
  "personal",
  "affected_individual",
  "not_related_or_irrelevant",
  "missing_and_found_people",
  "donation_and_volunteering",
] as const;

export type Category = (typeof CATEGORIES)[number];

/** Days since the start, with their fraction. */
export function dayOf(time: number): number {
  return (time - START) / DAY;
}

/** The confirmed deaths, so that tweets of the same hour agree on the figure. */
export function deathToll(day: number): number {
  const fromStorm = Math.min(19, 2 + Math.max(0, day - LANDFALL_DAY) * 3);
  const fromDam = Math.min(12, Math.max(0, day - 13.5) * 4);
  return Math.floor(fromStorm + fromDam);
}

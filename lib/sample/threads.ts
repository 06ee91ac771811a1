import type { Thread } from "./model";
import { BOIL_NOTICE, BRIDGE, CONCERT, INSURANCE, SOUP_KITCHEN, TRAWLER } from "./phrases/aftermath";
import { APPROACH } from "./phrases/approach";
import { BLACKOUT, DAM, EVACUATION, LANDFALL } from "./phrases/disasters";
import { EMERGENCY } from "./phrases/emergency";
import { REACTIONS } from "./phrases/manners";
import { CHATTER, RECOVERY } from "./phrases/recovery";
import { DAYS, LANDFALL_DAY } from "./story";

type Shape = Thread["shape"];

/** Starts at once and dies away. It stops after four lifetimes, or stale news would trickle on for weeks. */
function spike(start: number, lifetime: number): Shape {
  return (day): number => (day < start || day > start + 4 * lifetime ? 0 : Math.exp((start - day) / lifetime));
}

/** Rises in a straight line to its peak, then falls in another to `last` times that height. */
function swell(start: number, peak: number, end: number, last = 0): Shape {
  return (day): number => {
    if (day < start || day >= end) return 0;
    return day < peak ? (day - start) / (peak - start) : 1 - ((1 - last) * (day - peak)) / (end - peak);
  };
}

export const THREADS: Thread[] = [
  {
    weight: 10,
    shape: swell(-1, LANDFALL_DAY, LANDFALL_DAY),
    hashtags: [],
    beats: APPROACH,
    reactions: REACTIONS.wind,
  },
  { weight: 31, shape: swell(LANDFALL_DAY, 5.8, 18, 0.15), hashtags: [], beats: EMERGENCY },
  { weight: 22, shape: swell(15, 19, DAYS, 0.45), hashtags: [], beats: RECOVERY },
  { weight: 3, shape: swell(-20, 7, DAYS, 0.5), hashtags: [], beats: CHATTER },

  {
    weight: 2.6,
    shape: spike(3.42, 0.25),
    hashtags: ["LeaveNow", "Evacuation"],
    beats: EVACUATION,
    strikes: "harbour",
  },
  {
    weight: 7.5,
    shape: spike(LANDFALL_DAY, 0.3),
    hashtags: ["Landfall", "StormSurge"],
    beats: LANDFALL,
    reactions: REACTIONS.wind,
  },
  {
    weight: 4,
    shape: spike(8.67, 0.2),
    hashtags: ["HalvernBlackout", "PowerCut"],
    beats: BLACKOUT,
    reactions: REACTIONS.power,
  },
  {
    weight: 7.5,
    shape: spike(13.38, 0.4),
    hashtags: ["TarnhollowDam", "DamBreach"],
    beats: DAM,
    reactions: REACTIONS.dam,
    strikes: "valley",
  },
  {
    weight: 2.4,
    shape: spike(18.46, 0.2),
    hashtags: ["MerryTern", "FoundAlive"],
    beats: TRAWLER,
    reactions: REACTIONS.trawler,
  },
  {
    weight: 4,
    shape: spike(26.75, 0.12),
    hashtags: ["SongsForHalvern", "BenefitConcert"],
    beats: CONCERT,
    reactions: REACTIONS.concert,
  },
  { weight: 1.3, shape: spike(31.33, 0.2), hashtags: ["ElderquayBridge"], beats: BRIDGE },

  { weight: 0.7, shape: swell(6.5, 8, 12, 0.6), hashtags: ["BoilNotice"], beats: BOIL_NOTICE },
  { weight: 0.8, shape: swell(14, 15, 22, 0.6), hashtags: ["SoupForHalvern"], beats: SOUP_KITCHEN },
  {
    weight: 1.2,
    shape: swell(21, 23, 31, 0.5),
    hashtags: ["PayOurClaims"],
    beats: INSURANCE,
    reactions: REACTIONS.insurance,
  },
];

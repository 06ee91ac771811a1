// Which periods of a timeline stand out from their surroundings.
import { median } from "../../ml/median";
import { burstScore } from "../../ml/topics/bursts";

export interface PeakPlace {
  /** Its index among the periods. */
  at: number;
  /** The tweets of a usual period around it. */
  usual: number;
}

interface PeakOptions {
  /** Whether a period may have fewer tweets than were posted. */
  isIncomplete?(at: number): boolean;
  /** The length of a rhythm, such as 24 for hours, so that every evening is not a peak. */
  cycle?: number;
}

/** The periods on each side that give the usual level: this many, or a twentieth of all, up to the maximum. */
const MIN_AROUND = 7;
const MAX_AROUND = 100;
const WIDE = 3;
const MIN_COMPARED = 4;
const MIN_RATIO = 1.5;
const MIN_EXCESS = 10;
/** In standard deviations: of chance alone, and of the periods around it. */
const MIN_SCORE = 5;
const MIN_DEVIATIONS = 4.5;
/** Turns the median difference between neighbours into a standard deviation. A trend barely changes that median. */
const DEVIATION_SCALE = 1.4826 / Math.SQRT2;

/** Up to `most` periods that are the highest near them and far above the usual level, the highest first. */
export function peaksOf(sizes: readonly number[], most: number, options: PeakOptions = {}): PeakPlace[] {
  const { isIncomplete = () => false, cycle } = options;
  const reach = Math.max(Math.round(sizes.length / 20), 1);
  const around = Math.min(Math.max(Math.round(sizes.length / 20), MIN_AROUND), MAX_AROUND);

  const medianOf = (places: readonly number[]): number => median(places.map((at) => sizes[at]!));
  /** An incomplete period has at least the tweets that it shows, so it is evidence only if it is high. */
  const neighboursOf = (at: number, count: number, stride = 1): number[] => {
    const places = Array.from({ length: 2 * count + 1 }, (_, step) => at + (step - count) * stride).filter(
      (other) => other !== at && other >= 0 && other < sizes.length,
    );
    const level = medianOf(places.filter((other) => !isIncomplete(other)));
    return places.filter((other) => !isIncomplete(other) || sizes[other]! > level);
  };
  const isHighest = (at: number): boolean => {
    for (let step = 1; step <= reach; step++)
      if ((sizes[at - step] ?? 0) >= sizes[at]! || (sizes[at + step] ?? 0) > sizes[at]!) return false;
    return true;
  };

  const peaks: PeakPlace[] = [];
  const candidates = [...sizes.keys()].filter((at) => sizes[at]! >= MIN_EXCESS && isHighest(at));
  for (const at of candidates.sort((a, b) => sizes[b]! - sizes[a]!)) {
    const others = neighboursOf(at, around);
    if (others.length < MIN_COMPARED) continue;
    // The higher side counts, so that the start of a plateau is no peak. A broad peak is held against a wider window.
    const far = neighboursOf(at, WIDE * around);
    const sides = [-1, 1].flatMap((sign) => {
      const windows = [others, far].map((places) => places.filter((other) => Math.sign(other - at) === sign));
      return windows[0]!.length > 1 ? [Math.min(...windows.map(medianOf))] : [];
    });
    const inPhase = cycle ? neighboursOf(at, MIN_AROUND, cycle) : [];
    const usual = Math.max(...sides, inPhase.length > 0 ? medianOf(inPhase) : 0);
    const wider = neighboursOf(at, 2 * around).map((other) => sizes[other]!);
    const deviation = DEVIATION_SCALE * median(wider.slice(1).map((size, step) => Math.abs(size - wider[step]!)));
    const size = sizes[at]!;
    // The usual level is itself an estimate, and a less certain one the fewer periods it rests on.
    const score = burstScore(size, Math.max(usual, 1)) / Math.sqrt(1 + 2 / others.length);
    const minExcess = Math.max(MIN_EXCESS, MIN_DEVIATIONS * deviation);
    if (size >= MIN_RATIO * usual && size - usual >= minExcess && score >= MIN_SCORE) peaks.push({ at, usual });
  }
  return peaks.slice(0, most);
}

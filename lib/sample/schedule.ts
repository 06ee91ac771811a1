import type { Thread } from "./model";
import { type Random, weighted } from "../ml/random";
import { DAY, DAYS, HOUR, START, dayOf } from "./story";
import { THREADS } from "./threads";

export interface Moment {
  time: number;
  thread: Thread;
}

const STEP = HOUR / 4;
const BY_HOUR = [30, 18, 12, 10, 12, 20, 42, 72, 92, 90, 84, 88, 102, 100, 86, 84, 92, 106, 118, 126, 122, 104, 78, 50];
const BY_WEEKDAY = [1.1, 1.08, 1.04, 1, 0.96, 0.8, 0.84];

function rhythm(time: number): number {
  const elapsed = time - START;
  return BY_HOUR[Math.floor(elapsed / HOUR) % 24]! * BY_WEEKDAY[Math.floor(elapsed / DAY) % 7]!;
}

/** When each tweet is sent and what it is about, in time order. */
export function drawMoments(count: number, random: Random): Moment[] {
  const steps = Array.from({ length: (DAYS * DAY) / STEP }, (_, index) => START + index * STEP);
  const pickThread = weighted(
    THREADS.map((thread) => ({
      thread,
      pickStep: weighted(steps, (time) => thread.shape(dayOf(time)) * rhythm(time)),
    })),
    ({ thread }) => thread.weight,
  );
  return Array.from({ length: count }, () => {
    const { thread, pickStep } = pickThread(random);
    return { thread, time: pickStep(random) + random.int(0, STEP - 1) };
  }).sort((a, b) => a.time - b.time);
}

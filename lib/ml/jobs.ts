import type { JobInput, JobName, JobOutput, Report, RunJob, Work } from "./work";

/** The computations that can be sent to a thread by name. Each is loaded when it is first asked for. */
const JOBS = {
  classify: () => import("./classifier/experiment").then((job) => job.runExperiment),
  growTrees: () => import("./classifier/models/forest").then((job) => job.growTrees),
  findTopics: () => import("./topics/lda").then((job) => job.findTopics),
  compareTopicCounts: () => import("./topics/topic-counts").then((job) => job.compareTopicCounts),
  meanCoherences: () => import("./topics/topic-counts").then((job) => job.meanCoherences),
  findCollectionTerms: () => import("./topics/collection-terms").then((job) => job.findCollectionTerms),
  makeBaskets: () => import("./topics/recurring/baskets").then((job) => job.makeBaskets),
  addTags: () => import("./topics/recurring/tags").then((job) => job.addTags),
  tagTexts: () => import("./topics/recurring/tagger").then((job) => job.tagTexts),
  mineRecurring: () => import("./topics/recurring/recurring").then((job) => job.mineRecurring),
  findBursts: () => import("./topics/bursts").then((job) => job.findBursts),
  splitIntoRuns: () => import("./phrases/word-runs").then((job) => job.splitIntoRuns),
  findPhrases: () => import("./phrases/top-phrases").then((job) => job.findPhrases),
  countEmoji: () => import("./phrases/emoji").then((job) => job.countEmoji),
  findStructure: () => import("./graphs/structure").then((job) => job.findStructure),
  layOut: () => import("./graphs/layout").then((job) => job.layOut),
  fingerprintItems: () => import("./graphs/shared-items").then((job) => job.fingerprintItems),
  findCoordination: () => import("./graphs/coordination").then((job) => job.findCoordination),
  listWords: () => import("./copies/words").then((job) => job.listWords),
  groupTexts: () => import("./copies/grouping").then((job) => job.groupTexts),
  matchTexts: () => import("./copies/matching").then((job) => job.matchTexts),
};

type Listed = typeof JOBS;
declare module "./work" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Jobs extends Listed {}
}

export async function doJob<N extends JobName>(name: N, input: JobInput<N>, work: Work): Promise<JobOutput<N>> {
  const job = (await JOBS[name]()) as (input: unknown, work: Work) => JobOutput<N>;
  return job(input, work);
}

/** A job context that runs subtasks in the current thread. */
export function workAlone(report: Report = () => {}): Work {
  return { report, threads: 1, share: runHere };
}

export const runHere: RunJob = (name, input, report) => doJob(name, input, workAlone(report));

/** Forwards at most ten reports a second, plus every change of stage. */
export function throttled(report: Report): Report {
  let last = 0;
  let lastStage = "";
  return (stage, done) => {
    if (stage === lastStage && performance.now() - last < 100) return;
    last = performance.now();
    lastStage = stage;
    report(stage, done);
  };
}

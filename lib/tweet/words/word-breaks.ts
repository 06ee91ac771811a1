/** Chromium's older interface to the same dictionaries as `Intl.Segmenter`. It makes no objects, and takes half the time. */
interface BreakIterator {
  adoptText(text: string): void;
  /** The end of the next word. */
  next(): number;
}

/** Gives a function that is called with the start of each word of a run, in order, and gives its end. */
type Breaker = (run: string) => (start: number) => number;

function newBreaker(): Breaker {
  const { v8BreakIterator } = Intl as { v8BreakIterator?: new (locale: string, options: object) => BreakIterator };
  if (v8BreakIterator) {
    const iterator = new v8BreakIterator("und", { type: "word" });
    return (run) => (iterator.adoptText(run), () => iterator.next());
  }
  const segmenter = new Intl.Segmenter("und", { granularity: "word" });
  return (run) => {
    const segments = segmenter.segment(run);
    return (start) => start + segments.containing(start)!.segment.length;
  };
}

let breaker: Breaker | undefined;

/** Splits a run of Chinese, Japanese, Thai or the like, whose words only a dictionary can tell apart. */
export const wordEndsIn: Breaker = (run) => (run.length === 1 ? () => 1 : (breaker ??= newBreaker())(run));

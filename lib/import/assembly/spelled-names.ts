import { type TextColumn, integers, take, textAt } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { Spellings } from "../batches/tweet-batch";

/** Hashtags or handles: matched in any case, and shown in their commonest spelling. */
export class SpelledNames {
  readonly folded = new Dictionary();
  readonly spellings = new Dictionary();
  readonly keyOfSpelling = integers();
  private readonly usesOfSpelling = integers();

  /** Gives a function that counts uses of a batch's spelling, and returns that spelling's key in the dataset. */
  counter({ spelled, folded }: Spellings): (local: number, uses?: number) => number {
    const translate = this.spellings.translator(spelled);
    return (local, uses = 1) => {
      const spelling = translate(local);
      if (spelling === this.keyOfSpelling.length) this.keyOfSpelling.push(this.folded.intern(folded, local));
      this.usesOfSpelling.add(spelling, uses);
      return spelling;
    };
  }

  /** The commonest spelling of each name. A tie goes to the first in code order, so that the order of files does not matter. */
  shown(): TextColumn {
    const spellings = this.spellings.texts.view();
    const best = new Int32Array(this.folded.size).fill(-1);
    for (let spelling = 0; spelling < this.spellings.size; spelling++) {
      const key = this.keyOfSpelling.get(spelling);
      const rival = best[key]!;
      const lead = rival < 0 ? 1 : this.usesOfSpelling.get(spelling) - this.usesOfSpelling.get(rival);
      if (lead > 0 || (lead === 0 && textAt(spellings, spelling) < textAt(spellings, rival))) best[key] = spelling;
    }
    return take(spellings, best);
  }
}

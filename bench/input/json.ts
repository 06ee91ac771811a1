// Expands a few thousand statuses to any number by cycling through them. Each round has new ids and times, altered
// texts, and mostly new accounts and hashtags. Within a round, the retweets of one tweet stay consistent.
import type { JsonObject } from "../../lib/import/rows/nested";
import { type Random, createRandom } from "../../lib/ml/random";
import { snowflake, twitterDate } from "../../lib/sample/twitter-json";
import { rankOf, timeAt, wordOf } from "./invented";

interface Turn {
  round: number;
  id: string;
  time: number;
}

/** A part of a line that differs from round to round. */
type Hole = (turn: Turn) => string;

/** A pseudo-random number determined by a name and the round. */
function chanceOf(name: string): (round: number) => Random {
  const seed = [...name].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193), 7);
  return (round) => createRandom(seed + Math.imul(round, 0x9e3779b1));
}

/** In each round, a name has this chance of getting the round's number at its end. */
function suffixOf(name: string, chance: number): Hole {
  const random = chanceOf(name.toLowerCase());
  return ({ round }) => (random(round).chance(chance) ? String(1000 + round) : "");
}

function holeFor(key: string, value: string, holder: JsonObject, top: boolean): Hole | null {
  if (top && key === "id_str") return ({ id }) => id;
  if (top && key === "created_at") return ({ time }) => twitterDate(time);
  if (key === "timestamp_ms") return ({ time }) => String(time);
  if (key === "id_str" && typeof holder.screen_name === "string") {
    const suffix = suffixOf(holder.screen_name, 0.7);
    return (turn) => value.slice(-14).replace(/^0+/, "") + suffix(turn);
  }
  return key === "id_str" && "user" in holder ? ({ round }) => String(BigInt(value) + BigInt(round)) : null;
}

/** A status as a JSON line, escaped as Twitter does, split into fixed and variable parts. */
function templateOf(status: JsonObject): (string | Hole)[] {
  const holes: Hole[] = [];
  const mark = (hole: Hole): string => `⟦${holes.push(hole) - 1}⟧`;
  const json = JSON.stringify(status, function (this: JsonObject, key, value: unknown) {
    const name = key === "id" && typeof this.id_str === "string" ? "id_str" : key;
    const given = name === key ? value : this.id_str;
    if (typeof given !== "string") return value;
    const hole = holeFor(name, given, this, this === status);
    // The brackets around a number's placeholder are removed below, together with its quotes.
    if (name !== key) return `⟪${hole ? mark(hole) : given}⟫`;
    if (hole) return mark(hole);
    if (key === "screen_name") return given + mark(suffixOf(given, 0.7));
    if (key !== "text" && key !== "full_text") return value;
    if ("indices" in this) return given + mark(suffixOf(given, 0.3));
    const random = chanceOf(given);
    return given.startsWith("RT @")
      ? given
      : `${mark(({ round }) => wordOf(rankOf(random(round), 2000, 0.35)))} ${given}`;
  });
  const escaped = (text: string): string =>
    text
      .replaceAll("/", "\\/")
      .replace(/[<>\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `${json.replace(/(?<="id":)"⟪([\d⟦⟧]+)⟫"/g, "$1")}\n`
    .split(/⟦(\d+)⟧/)
    .map((piece, at) => (at % 2 ? holes[Number(piece)]! : Buffer.from(escaped(piece)).toString("latin1")));
}

export function* jsonLines(rows: number, statuses: readonly JsonObject[]): Generator<string> {
  const templates = statuses.map(templateOf);
  const random = createRandom(1234);
  for (let row = 0; row < rows; row++) {
    const time = timeAt(row / rows);
    const turn = { round: Math.floor(row / templates.length), id: snowflake(time, row, random), time };
    yield templates[row % templates.length]!.map((piece) => (typeof piece === "string" ? piece : piece(turn))).join("");
  }
}

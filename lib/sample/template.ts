import { SLOTS } from "./phrases/slots";
import type { Random } from "../ml/random";

/** Slots whose value is fixed for a whole tweet, such as its town. */
export type Facts = Record<string, string>;

type Part = (random: Random, facts: Facts) => string;

const compiled = new Map<string, Part[]>();

/**
 * Fills a template: `[a|b]` is one of its choices, `{2-9}` a number in that range, and `{name}` a fact or an entry of
 * SLOTS. A choice may hold slots but no further choices.
 */
export function fill(template: string, random: Random, facts: Facts = {}): string {
  let parts = compiled.get(template);
  if (!parts) {
    parts = template
      .split(/(\[[^\]]*\]|\{[^}]*\})/)
      .filter(Boolean)
      .map(compile);
    compiled.set(template, parts);
  }
  let text = "";
  for (const part of parts) text += part(random, facts);
  return text;
}

function compile(piece: string): Part {
  const inside = piece.slice(1, -1);
  if (piece.startsWith("[")) return oneOf(inside.split("|"));
  if (!piece.startsWith("{")) return (): string => piece;

  const range = /^(\d+)-(\d+)$/.exec(inside);
  if (range) {
    const min = Number(range[1]);
    const max = Number(range[2]);
    return (random): string => String(random.int(min, max));
  }
  const choices = SLOTS[inside];
  if (choices) return oneOf(choices);
  return (_, facts): string => {
    const fact = facts[inside];
    if (fact === undefined) throw new Error(`No slot or fact is named ${piece}`);
    return fact;
  };
}

function oneOf(choices: string[]): Part {
  return (random, facts): string => fill(random.pick(choices), random, facts);
}

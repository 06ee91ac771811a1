// Tracks the cards on this page that have an up-to-date result.
import { type RefObject, useEffect, useState } from "react";
import type { Result } from "@/lib/analyses/analysis";
import type { Computed } from "./source-line";

export interface ShownCard {
  title: string;
  method: string;
  result: Result<unknown> & Computed;
}

export const shownCards = new Map<HTMLElement, ShownCard>();
const listeners = new Set<() => void>();

function announce(): void {
  for (const listener of listeners) listener();
}

export function useShownCard(element: RefObject<HTMLElement | null> | undefined, card: ShownCard | undefined): void {
  useEffect(() => {
    const node = element?.current;
    if (!node || !card) return;
    shownCards.set(node, card);
    announce();
    return () => {
      shownCards.delete(node);
      announce();
    };
  });
}

function listShownCards(): HTMLElement[] {
  return [...shownCards.keys()]
    .filter((element) => element.offsetWidth > 0)
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

/** Their elements, in the order of the page. */
export function useShownCards(): HTMLElement[] {
  const [elements, setElements] = useState(listShownCards);
  useEffect(() => {
    const listener = (): void => setElements(listShownCards);
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
  return elements;
}

"use client";

// Each card declares the models behind its numbers, and the page credits each of them once, below its cards.
import { type ReactNode, createContext, useCallback, useContext, useEffect, useState } from "react";
import type { Labelling } from "@/lib/dataset/labellings";
import { taskName } from "../view/format";
import { cautionOf, describeModel, explainMeasures } from "./model-text";

/** Adds a model to the page's credits, and returns a function that removes it. */
type Declare = (labelling: Labelling) => () => void;

const DeclareContext = createContext<Declare | null>(null);

export function Credits({ labellings }: { labellings: readonly Labelling[] }): ReactNode {
  return (
    <>
      {labellings.map((labelling) => (
        <p key={labelling.task}>
          <span className="font-medium">{taskName(labelling.task)}</span> model: <bdi>{labelling.model}</bdi>, version{" "}
          {labelling.version}. {describeModel(labelling)}
        </p>
      ))}
      <p className="empty:hidden">{explainMeasures(labellings.flatMap(({ test_scores }) => test_scores))}</p>
    </>
  );
}

/** Follows its children with the credits of the models that they declare. */
export function PageCredits({ children }: { children: ReactNode }): ReactNode {
  const [declared, setDeclared] = useState<{ labelling: Labelling }[]>([]);
  const declare = useCallback<Declare>((labelling) => {
    const entry = { labelling };
    setDeclared((entries) => [...entries, entry]);
    return () => setDeclared((entries) => entries.filter((other) => other !== entry));
  }, []);
  const byTask = new Map(declared.map(({ labelling }) => [labelling.task, labelling]));
  // Cards load in any order, so the list is sorted.
  const labellings = [...byTask.values()].sort((a, b) => (a.task < b.task ? -1 : 1));
  return (
    <DeclareContext value={declare}>
      {children}
      {labellings.length > 0 && (
        <section aria-label="Models" className="order-2 col-span-full grid gap-1 px-1 text-xs wrap-anywhere text-muted">
          <Credits labellings={labellings} />
        </section>
      )}
    </DeclareContext>
  );
}

/**
 * A card's `credit`. On the page it shows only a caution, if the model has one. The credit itself is at the foot of the
 * page, and in the card's downloaded image.
 */
export function ModelCredit({ labelling }: { labelling: Labelling }): ReactNode {
  const declare = useContext(DeclareContext);
  useEffect(() => declare?.(labelling), [declare, labelling]);
  const caution = cautionOf(labelling);
  return (
    <>
      {caution && <p className="mt-3 text-xs text-caution">{caution}</p>}
      <div
        className="mt-2 text-xs wrap-anywhere text-muted"
        data-snapshot={declare ? "only" : undefined}
        data-credit={labelling.task}
      >
        <Credits labellings={[labelling]} />
      </div>
    </>
  );
}

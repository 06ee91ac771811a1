import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ldaTopics } from "@/lib/analyses/topics/lda-topics";
import { Advanced } from "../ui/advanced";
import { Checkbox, NumberField, Select } from "../ui/controls";
import { useControls, useUrlParams } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { TopicTimelineCard, TopicsCard, TypicalTweetsCard } from "./lda-cards";
import { SettingsPanel } from "../card/settings-panel";
import { SuggestDialog } from "./suggest-dialog";
import { narrowsByDefault } from "./topic-names";

const numberOptions = (...counts: number[]): [number, string][] => counts.map((count) => [count, String(count)]);

/** Where the page differs from the command line. */
const DEFAULTS = { topics: 8, words: 8, rank: "distinctive" } as const;
const USUAL = ldaTopics.params.parse(DEFAULTS);
const ADVANCED = ["words", "rank", "iterations", "seed", "countCopies"] as const;

export function LdaView(): ReactNode {
  const narrows = narrowsByDefault(useUrlParams());
  const defaults = { ...DEFAULTS, skipCollectionTerms: narrows, mainLanguage: narrows };
  const [params, set] = useControls(ldaTopics.name, ldaTopics.params, defaults);
  const { topics, words, rank, iterations, seed, countCopies, skipCollectionTerms, mainLanguage } = params;
  const settings = { iterations, seed, countCopies, skipCollectionTerms, mainLanguage, hide: useHiddenWords() };
  const work = useComputation(ldaTopics, { topics, ...settings });
  const [suggesting, setSuggesting] = useState(false);
  const shown = work.done && { model: work.done.output, busy: work.busy };
  // A checkbox is shown only if it changes something. The last result's parameters keep it in place during a run.
  const { done } = work;
  const offersSkip =
    !skipCollectionTerms || (done && (!done.params.skipCollectionTerms || done.output.collectionTerms.length > 0));
  const offersLanguage = !mainLanguage || (done && (!done.params.mainLanguage || done.output.otherLanguages !== null));
  return (
    <>
      <SettingsPanel work={work}>
        <Select
          label="Topics"
          value={topics}
          options={numberOptions(2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30)}
          onChange={(chosen) => set({ topics: chosen })}
        />
        <button className="button" onClick={() => setSuggesting(true)}>
          <Lightbulb size={14} aria-hidden /> Suggest a number of topics
        </button>
        {offersSkip && (
          <Checkbox
            label="Leave out collection terms"
            checked={skipCollectionTerms}
            onChange={(skip) => set({ skipCollectionTerms: skip })}
          />
        )}
        {offersLanguage && (
          <Checkbox
            label="Only the main language"
            checked={mainLanguage}
            onChange={(only) => set({ mainLanguage: only })}
          />
        )}
        <HiddenWords />
        <Advanced changed={ADVANCED.some((key) => params[key] !== USUAL[key])}>
          <Select
            label="Words"
            value={words}
            options={numberOptions(5, 8, 10, 15, 20, 30)}
            onChange={(chosen) => set({ words: chosen })}
          />
          <Select
            label="Rank words by"
            value={rank}
            options={[
              ["distinctive", "Distinctiveness"],
              ["frequent", "Probability"],
            ]}
            onChange={(chosen) => set({ rank: chosen })}
          />
          <Select
            label="Iterations"
            value={iterations}
            options={numberOptions(30, 100, 300, 1000)}
            onChange={(chosen) => set({ iterations: chosen })}
          />
          <NumberField
            label="Seed"
            value={seed}
            min={0}
            max={2 ** 32 - 1}
            onChange={(chosen) => set({ seed: chosen })}
          />
          <Checkbox
            label="Count identical texts once"
            checked={!countCopies}
            onChange={(once) => set({ countCopies: !once })}
          />
          <p className="basis-full text-xs text-muted">
            Topics are found by random sampling. More iterations refine them, and another seed shows which of them are
            stable.
          </p>
        </Advanced>
      </SettingsPanel>
      {shown && (
        <>
          <TopicsCard {...shown} params={{ ...work.done!.params, words, rank }} />
          <TopicTimelineCard {...shown} />
          <TypicalTweetsCard {...shown} />
        </>
      )}
      {suggesting && (
        <SuggestDialog
          settings={settings}
          onChoose={(chosen) => {
            set({ topics: chosen });
            setSuggesting(false);
          }}
          onClose={() => setSuggesting(false)}
        />
      )}
    </>
  );
}

import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ldaTopics } from "@/lib/analyses/topics/lda-topics";
import { Checkbox, NumberField, Select } from "../ui/controls";
import { useControls } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { TopicTimelineCard, TopicsCard, TypicalTweetsCard } from "./lda-cards";
import { SettingsPanel } from "../card/settings-panel";
import { SuggestDialog } from "./suggest-dialog";

const numberOptions = (...counts: number[]): [number, string][] => counts.map((count) => [count, String(count)]);

export function LdaView(): ReactNode {
  const [{ topics, words, rank, iterations, seed, countCopies }, set] = useControls(ldaTopics.name, ldaTopics.params, {
    topics: 8,
    words: 8,
    rank: "distinctive",
  });
  const settings = { iterations, seed, countCopies, hide: useHiddenWords() };
  const work = useComputation(ldaTopics, { topics, ...settings });
  const [suggesting, setSuggesting] = useState(false);
  const shown = work.done && { model: work.done.output, busy: work.busy };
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
        <NumberField label="Seed" value={seed} min={0} max={2 ** 32 - 1} onChange={(chosen) => set({ seed: chosen })} />
        <Checkbox
          label="Count identical texts once"
          checked={!countCopies}
          onChange={(once) => set({ countCopies: !once })}
        />
        <HiddenWords />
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

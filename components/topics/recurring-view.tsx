import { Printer, Replace } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useMemo, useState } from "react";
import { z } from "zod";
import { aliasesIn } from "@/lib/analyses/topics/aliases";
import { spellingsIn } from "@/lib/analyses/topics/collection-terms";
import { type RecurringResult, recurringTopics } from "@/lib/analyses/topics/recurring-topics";
import { groupsToDraw } from "@/lib/ml/topics/recurring/drawn-topics";
import { type RecurringTopic, tweetsOf } from "@/lib/ml/topics/recurring/recurring";
import { type TweetList, TweetsDialog } from "../tweets/tweets-dialog";
import { Advanced } from "../ui/advanced";
import { Checkbox, NumberField, Select } from "../ui/controls";
import { plural } from "../view/format";
import { useControls } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { RecurringCard, TopicFramesCard, useFrameName } from "./recurring-cards";
import { SettingsPanel } from "../card/settings-panel";

const AliasesDialog = dynamic(() => import("./aliases-dialog").then((module) => module.AliasesDialog));

type Params = z.output<typeof recurringTopics.params>;

const VIEW = z.object({ each: z.number().int().min(1).max(100).default(5) });
/** Where the page differs from the command line. */
const DEFAULTS = { skipCollectionTerms: true };
const USUAL = recurringTopics.params.parse(DEFAULTS);
const ADVANCED = ["minSupport", "minCount", "minFrames", "allWords", "equalOnce", "alias"] as const;
const SUPPORTS = [0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2];
const percent = (share: number): string => `${Number((share * 100).toPrecision(6))}%`;

/** Lists the settings in print, where the controls are hidden. */
function Method({ result, params }: { result: RecurringResult; params: Params }): ReactNode {
  const aliases = aliasesIn(params.alias).map((alias) => alias.replace("=", " → "));
  const settings = [
    `Frames of ${plural(result.span, result.unit)}`,
    `minimum support ${percent(params.minSupport)}`,
    `minimum count ${result.minCount}`,
    `at least ${plural(params.minFrames, "frame")}`,
    params.allWords ? "all words" : "nouns and adjectives",
    params.equalOnce && "identical texts counted once",
    result.collectionTerms.length > 0 && `left out: ${spellingsIn(result.collectionTerms).join(", ")}`,
    params.hide.length > 0 && `hidden: ${params.hide.join(", ")}`,
    aliases.length > 0 && `aliases: ${aliases.join(", ")}`,
  ];
  return (
    <section className="col-span-full hidden text-xs print:block">
      <h2 className="text-[15px] font-semibold">Method</h2>
      <p className="mt-1">{settings.filter(Boolean).join("; ")}.</p>
      <p className="mt-1 text-muted">{recurringTopics.method}</p>
    </section>
  );
}

function Results({
  result,
  params,
  each,
  busy,
}: {
  result: RecurringResult;
  params: Params;
  each: number;
  busy: boolean;
}): ReactNode {
  const [open, setOpen] = useState<TweetList | null>(null);
  const nameOf = useFrameName(result);
  const groups = useMemo(() => groupsToDraw(result.topics, each), [result, each]);
  const onOpen = (topic: RecurringTopic, frame?: number): void => {
    const keys = tweetsOf(result, topic, frame);
    const where =
      frame === undefined ? `its ${plural(topic.frames.length, "frame")}` : `the frame from ${nameOf(frame)}`;
    setOpen({
      title: topic.words,
      about: `${plural(keys.length, "tweet")} in ${where}, the earliest first.`,
      tweets: keys.map((key) => ({ key })),
    });
  };
  const shared = { result, groups, busy, onOpen };
  return (
    <>
      <RecurringCard {...shared} params={params} />
      {groups.length > 0 && <TopicFramesCard {...shared} />}
      <Method result={result} params={params} />
      {open && <TweetsDialog {...open} onClose={() => setOpen(null)} />}
    </>
  );
}

export function RecurringView(): ReactNode {
  const [params, set] = useControls(recurringTopics.name, recurringTopics.params, DEFAULTS);
  const [{ each }, setView] = useControls(recurringTopics.name, VIEW, {});
  const work = useComputation(recurringTopics, { ...params, hide: useHiddenWords() });
  const [editing, setEditing] = useState(false);
  const result = work.done?.output;
  const aliases = aliasesIn(params.alias);
  const span = params.span ?? (params.unit ? 1 : result?.span);
  const unit = params.unit ?? (params.span ? "day" : result?.unit) ?? "day";
  // The checkbox is shown only if it changes something. The last result's parameters keep it in place during a run.
  const offersSkip =
    !params.skipCollectionTerms ||
    (result && (!work.done!.params.skipCollectionTerms || result.collectionTerms.length > 0));

  return (
    <>
      <SettingsPanel work={work}>
        <NumberField
          label="Frame span"
          value={span}
          min={1}
          max={100_000}
          onChange={(chosen) => set({ span: chosen, unit })}
        />
        <Select
          label="Unit"
          value={unit}
          options={[
            ["minute", "Minutes"],
            ["hour", "Hours"],
            ["day", "Days"],
          ]}
          onChange={(chosen) => set({ unit: chosen, span })}
        />
        {offersSkip && (
          <Checkbox
            label="Leave out collection terms"
            checked={params.skipCollectionTerms}
            onChange={(skipCollectionTerms) => set({ skipCollectionTerms })}
          />
        )}
        <HiddenWords />
        <Advanced changed={ADVANCED.some((key) => String(params[key]) !== String(USUAL[key]))}>
          <Select
            label="Minimum support"
            value={params.minSupport}
            options={SUPPORTS.map((share) => [share, percent(share)])}
            onChange={(minSupport) => set({ minSupport })}
          />
          <NumberField
            label="Minimum count"
            value={params.minCount}
            placeholder={result && String(result.minCount)}
            min={1}
            max={1e9}
            onChange={(minCount) => set({ minCount })}
          />
          <NumberField
            label="Minimum frames"
            value={params.minFrames}
            min={1}
            max={1e6}
            onChange={(minFrames) => set({ minFrames })}
          />
          <Select
            label="Per chart"
            value={each}
            options={[3, 5, 10, 20, 50].map((count) => [count, String(count)])}
            onChange={(chosen) => setView({ each: chosen })}
          />
          <Checkbox
            label="Only nouns and adjectives"
            checked={!params.allWords}
            onChange={(only) => set({ allWords: !only })}
          />
          <Checkbox
            label="Count identical texts once"
            checked={params.equalOnce}
            onChange={(equalOnce) => set({ equalOnce })}
          />
          <button className="button" onClick={() => setEditing(true)}>
            <Replace size={14} aria-hidden /> Aliases <span className="text-muted tabular-nums">{aliases.length}</span>
          </button>
          <p className="basis-full text-xs text-muted">
            A set of words is found in a frame if it is in this share of the frame’s tweets (support), and in this many
            of them (count). It recurs if it is found in the minimum number of frames.
          </p>
        </Advanced>
        <button className="button ml-auto" disabled={!result || work.busy} onClick={() => print()}>
          <Printer size={14} aria-hidden /> Print or save as PDF
        </button>
      </SettingsPanel>
      {result && <Results result={result} params={work.done!.params} each={each} busy={work.busy} />}
      {editing && (
        <AliasesDialog
          aliases={aliases}
          onChange={(alias) => set({ alias: [alias.join(" ")] })}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}

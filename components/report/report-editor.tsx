import { ArrowDown, ArrowUp, Heading, type LucideIcon, Pilcrow, Trash2, Undo2 } from "lucide-react";
import Link from "next/link";
import { Fragment, type ReactNode, useState } from "react";
import { newId } from "@/lib/browser/storage/store";
import {
  MAX_TEXT_LENGTH,
  type ReportCard,
  type ReportItem,
  type ReportText,
  type SavedReport,
} from "@/lib/export/report";
import type { ReportChange } from "@/lib/export/report-changes";
import { describeSelection } from "../export/source-line";
import { useDataset } from "../view/dataset-context";
import { anchorOf } from "./report-document";
import { describeAge } from "./report-text";

const KIND_NAMES = { heading: "Heading", paragraph: "Paragraph", card: "Card" };

function nameOf(item: ReportItem): string {
  const words = item.kind === "card" ? item.title : item.text.trim().replace(/^(.{40}).+/su, "$1…");
  return words || `Empty ${item.kind}`;
}

interface ActionProps {
  icon: LucideIcon;
  label: string;
  /** The name of the item that it acts on. */
  of: string;
  disabled?: boolean;
  onClick(): void;
}

/** It keeps the focus when it becomes disabled, as it does once an item has been moved to an end. */
function Action({ icon: Icon, label, of, disabled, onClick }: ActionProps): ReactNode {
  return (
    <button
      className="icon-button aria-disabled:opacity-30"
      aria-label={`${label}: ${of}`}
      title={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      <Icon size={15} />
    </button>
  );
}

function CardSummary({ card, focused }: { card: ReportCard; focused: boolean }): ReactNode {
  const { entry, facts } = useDataset();
  return (
    <div className="wrap-anywhere">
      <Link
        className="link font-medium"
        title="Open the view that it was taken from"
        href={card.view.replace("?", `?dataset=${entry.id}&`).replace(/&$/, "")}
        prefetch={false}
        ref={focused ? focusOnce : undefined}
      >
        {card.title}
      </Link>
      <p className="text-xs text-muted">
        {describeSelection(card.source)} <span className="text-caution">{describeAge(card, facts.tweets)}</span>
      </p>
    </div>
  );
}

const focusOnce = (element: HTMLElement | null): void => element?.focus();

function TextBox(props: { item: ReportText; focused: boolean; onChange(text: string): void }): ReactNode {
  const { item, focused, onChange } = props;
  const Box = item.kind === "heading" ? "input" : "textarea";
  return (
    <>
      {item.conflicting && (
        <p className="mb-1 text-xs text-caution">
          This was written in another tab at the same time. Both versions were kept.
        </p>
      )}
      <Box
        aria-label={KIND_NAMES[item.kind]}
        dir="auto"
        className={`field block w-full ${item.kind === "heading" ? "font-semibold" : "field-sizing-content h-auto min-h-20 py-1.5"}`}
        maxLength={MAX_TEXT_LENGTH}
        autoFocus={focused}
        value={item.text}
        onChange={({ target }) => onChange(target.value)}
      />
    </>
  );
}

/**
 * Beside the editor, the preview follows the item that is being worked on. This must not be done on focus: the page
 * would scroll between the press and the release of a button, and the click would be lost.
 */
function showInPreview(row: HTMLElement, id: string): void {
  const shown = document.getElementById(anchorOf(id));
  if (shown && shown.getBoundingClientRect().left > row.getBoundingClientRect().right)
    shown.scrollIntoView({ block: "nearest" });
}

export function ReportEditor(props: { report: SavedReport; onChange(change: ReportChange): void }): ReactNode {
  const { report, onChange } = props;
  const { title, items } = report;
  const { entry } = useDataset();
  const [removed, setRemoved] = useState<{ item: ReportItem; before: string | null }[]>([]);
  /** The item that was just added or restored, or "undo" just after a removal. */
  const [focus, setFocus] = useState<string>();
  const [announcement, setAnnouncement] = useState("");
  const idAt = (at: number): string | null => items[at]?.id ?? null;

  const add = (item: ReportItem, before: string | null): void => {
    onChange({ kind: "add", item, before });
    setFocus(item.id);
  };
  const addText = (kind: ReportText["kind"], at: number): void => add({ kind, id: newId(), text: "" }, idAt(at));
  const move = (at: number, to: number): void => {
    onChange({ kind: "move", id: items[at]!.id, before: idAt(to > at ? to + 1 : to) });
    setAnnouncement(`${nameOf(items[at]!)} is now number ${to + 1} of ${items.length}.`);
  };
  const remove = (item: ReportItem, at: number): void => {
    onChange({ kind: "remove", id: item.id, was: item.kind === "card" ? undefined : item.text });
    setRemoved([...removed, { item, before: idAt(at + 1) }]);
    setFocus("undo");
  };

  const last = removed.at(-1);
  const undoAt = items.findIndex(({ id }) => id === last?.before);
  const undoRow = last && (
    <li key={last.item.id} className="flex items-center justify-between gap-2 rounded-xl bg-raised py-1.5 pr-1.5 pl-3">
      <span className="min-w-0 text-[13px] wrap-anywhere text-muted">
        Removed “<bdi>{nameOf(last.item)}</bdi>”.
      </span>
      <button
        className="button"
        autoFocus={focus === "undo"}
        onClick={() => {
          add(last.item, last.before);
          setRemoved(removed.slice(0, -1));
        }}
      >
        <Undo2 size={14} aria-hidden /> Undo
      </button>
    </li>
  );

  return (
    <>
      <div className="panel px-3 pt-1 pb-3">
        <div className="-mr-2 flex items-center justify-between">
          <label htmlFor="report-title" className="text-xs text-muted">
            Title
          </label>
          <Action icon={Pilcrow} label="Add a paragraph below" of="the title" onClick={() => addText("paragraph", 0)} />
        </div>
        <input
          id="report-title"
          dir="auto"
          className="field block w-full font-semibold"
          placeholder={entry.name}
          maxLength={MAX_TEXT_LENGTH}
          value={title}
          onChange={({ target }) => onChange({ kind: "title", text: target.value, was: title })}
        />
      </div>
      <ol aria-label="Contents" className="grid grid-cols-1 gap-2 empty:hidden">
        {items.map((item, at) => {
          const of = nameOf(item);
          return (
            <Fragment key={item.id}>
              {at === undoAt && undoRow}
              <li
                className="panel px-3 pt-1 pb-3"
                onClick={({ currentTarget }) => showInPreview(currentTarget, item.id)}
                onKeyUp={({ currentTarget }) => showInPreview(currentTarget, item.id)}
              >
                <div className="-mr-2 flex items-center">
                  <span className="mr-auto text-xs text-muted">{KIND_NAMES[item.kind]}</span>
                  <Action icon={Heading} label="Add a heading above" of={of} onClick={() => addText("heading", at)} />
                  <Action
                    icon={Pilcrow}
                    label="Add a paragraph below"
                    of={of}
                    onClick={() => addText("paragraph", at + 1)}
                  />
                  <Action icon={ArrowUp} label="Move up" of={of} disabled={at === 0} onClick={() => move(at, at - 1)} />
                  <Action
                    icon={ArrowDown}
                    label="Move down"
                    of={of}
                    disabled={at === items.length - 1}
                    onClick={() => move(at, at + 1)}
                  />
                  <Action icon={Trash2} label="Remove" of={of} onClick={() => remove(item, at)} />
                </div>
                {item.kind === "card" ? (
                  <CardSummary card={item} focused={focus === item.id} />
                ) : (
                  <TextBox
                    item={item}
                    focused={focus === item.id}
                    onChange={(text) =>
                      onChange({ kind: "edit", item: { kind: item.kind, id: item.id, text }, was: item.text })
                    }
                  />
                )}
              </li>
            </Fragment>
          );
        })}
        {undoAt < 0 && undoRow}
      </ol>
      <div className="flex gap-2">
        <button className="button" onClick={() => addText("heading", items.length)}>
          <Heading size={14} aria-hidden /> Add a heading
        </button>
        <button className="button" onClick={() => addText("paragraph", items.length)}>
          <Pilcrow size={14} aria-hidden /> Add a paragraph
        </button>
      </div>
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </>
  );
}

import { FileUp } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { readAliases } from "@/lib/analyses/topics/aliases";
import { smallFileText } from "@/lib/import/containers/detect-encoding";
import { messageOf } from "@/lib/tweet/input-error";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";

interface AliasesProps {
  aliases: readonly string[];
  onChange(aliases: string[]): void;
  onClose(): void;
}

/** The aliases are stored in the URL, and servers reject much longer URLs. */
const MAX_CHARACTERS = 10_000;

const linesOf = (aliases: readonly string[]): string => aliases.map((alias) => alias.replace("=", " → ")).join("\n");

export function AliasesDialog({ aliases, onChange, onClose }: AliasesProps): ReactNode {
  const [text, setText] = useState(linesOf(aliases));
  const [message, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const attempt = (work: () => Promise<void>): Promise<void> =>
    work().then(
      () => setError(undefined),
      (error: unknown) => setError(messageOf(error)),
    );
  const load = async (file: File): Promise<void> => {
    const loaded = readAliases(await smallFileText(new Uint8Array(await file.arrayBuffer())));
    setText([text.trim(), linesOf(loaded)].filter(Boolean).join("\n"));
  };
  const save = async (): Promise<void> => {
    const all = readAliases(text);
    if (encodeURIComponent(all.join()).length > MAX_CHARACTERS)
      throw new Error("Too many aliases to store in the URL. Use at most about 400, or use the command line.");
    onChange(all);
    onClose();
  };
  return (
    <Dialog title="Aliases" onClose={onClose}>
      <p className="text-muted">
        One alias per line: a word or hashtag, a comma or an arrow, then the term to count it as.
      </p>
      <textarea
        aria-label="Aliases"
        rows={9}
        spellCheck={false}
        className="field my-3 block h-auto w-full py-2"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {message && <Notice>{message}</Notice>}
      <div className="mt-3 flex justify-between gap-2">
        <button className="button" onClick={() => input.current?.click()}>
          <FileUp size={14} aria-hidden /> Load a CSV
        </button>
        <button className="button button-primary" onClick={() => attempt(save)}>
          Apply
        </button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void attempt(() => load(file));
          target.value = "";
        }}
      />
    </Dialog>
  );
}

import type { ReactNode } from "react";
import { Chip } from "../ui/chip";
import { changeUrl, useUrlParams } from "../view/url-state";

/** The words that the user has hidden. They apply to every card that counts words. */
export function useHiddenWords(): string[] {
  return useUrlParams().getAll("hide");
}

export function HiddenWords(): ReactNode {
  const hidden = useHiddenWords();
  const hide = (form: FormData): void => {
    const words = String(form.get("words"))
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    changeUrl({ hide: [...new Set([...hidden, ...words])] });
  };
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      <form action={hide} className="flex gap-1.5">
        <input
          name="words"
          className="field w-36"
          aria-label="Words to hide"
          placeholder="Words to hide"
          autoComplete="off"
          required
        />
        <button className="button">Hide</button>
      </form>
      {hidden.map((word) => (
        <Chip
          key={word}
          kind="Hidden"
          label={word}
          onRemove={() => changeUrl({ hide: hidden.filter((other) => other !== word) })}
        />
      ))}
    </div>
  );
}

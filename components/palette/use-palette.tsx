import { Command } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useEffect, useState } from "react";

const Palette = dynamic(() => import("./palette").then((module) => module.Palette));

/** Fetches the code at the first sign that it is wanted, so that the first letters typed are not lost. */
function preload(): void {
  // A failure shows when the palette is opened.
  import("./palette").catch(() => {});
}

/** The command palette, which Ctrl+K or Cmd+K opens and closes. */
export function usePalette(): { palette: ReactNode; openPalette(): void } {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
      preload();
      // A layout without Latin letters still has the key in its usual place.
      const isK = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === "k" : event.code === "KeyK";
      if (!isK) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return { palette: open && <Palette onClose={() => setOpen(false)} />, openPalette: () => setOpen(true) };
}

export function PaletteButton({ onClick }: { onClick(): void }): ReactNode {
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  return (
    <button
      className="button justify-start gap-2.5 font-normal text-muted"
      title="Go to a page, an account or a hashtag"
      aria-haspopup="dialog"
      aria-keyshortcuts={isApple ? "Meta+K" : "Control+K"}
      onPointerEnter={preload}
      onClick={onClick}
    >
      <Command size={14} aria-hidden /> Go to…
      <kbd className="ml-auto font-sans text-[11px] pointer-coarse:hidden" aria-hidden>
        {isApple ? "⌘K" : "Ctrl K"}
      </kbd>
    </button>
  );
}

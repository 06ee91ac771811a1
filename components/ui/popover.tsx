import { ChevronDown } from "lucide-react";
import { Popover as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface PopoverProps {
  label: ReactNode;
  /** Highlights the button, to show that the popover holds a selection. */
  active?: boolean;
  /** How many things are chosen inside. */
  count?: number;
  children: ReactNode;
}

export function Popover({ label, count = 0, active = count > 0, children }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger className={`button ${active ? "border-accent/40 bg-wash" : ""}`}>
        {label} {count > 0 && <span className="text-accent tabular-nums">{count}</span>}
        <ChevronDown size={14} className="text-muted" aria-hidden />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="floating w-80 p-2"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          aria-label="Choices"
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

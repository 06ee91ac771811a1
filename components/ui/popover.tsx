import { ChevronDown } from "lucide-react";
import { Popover as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface PopoverProps {
  label: ReactNode;
  /** Highlights the button, to show that the popover holds a selection. */
  active?: boolean;
  children: ReactNode;
}

export function Popover({ label, active, children }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger className={`button ${active ? "border-accent/40 bg-wash" : ""}`}>
        {label}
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

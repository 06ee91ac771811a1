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
      <Radix.Trigger className="button button-picker" data-active={active ? "" : undefined}>
        {label} {count > 0 && <span className="text-accent tabular-nums">{count}</span>}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="floating w-80 p-2 outline-none"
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

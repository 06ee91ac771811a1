import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactNode } from "react";

/** A dialog that is open for as long as it is rendered. */
export function Dialog({
  title,
  wide,
  persistent,
  onClose,
  children,
}: {
  title: string;
  wide?: boolean | "extra";
  /** A stray click outside it does not close it. */
  persistent?: boolean;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-black/45 p-2">
          <Radix.Content
            className={`floating relative w-full p-5 ${wide === "extra" ? "max-sm:p-3 lg:w-4xl" : wide ? "sm:w-2xl" : "sm:w-lg"}`}
            aria-describedby={undefined}
            onInteractOutside={(event) => persistent && event.preventDefault()}
          >
            <Radix.Title className="mb-3 pr-8 text-base font-semibold wrap-anywhere">{title}</Radix.Title>
            {children}
            <Radix.Close className="icon-button absolute top-3.5 right-3.5" aria-label="Close">
              <X size={16} />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";

interface ModalProps {
  /** Places the content on the backdrop. */
  placement: string;
  className: string;
  /** A stray click outside it does not close it. */
  persistent?: boolean;
  onClose(): void;
  /** They must include a `ModalTitle`. */
  children: ReactNode;
}

export const ModalTitle = Radix.Title;

/** Content over a backdrop, which holds the focus for as long as it is rendered, and then gives it back. */
export function Modal({ placement, className, persistent, onClose, children }: ModalProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={`fixed inset-0 z-40 grid overflow-y-auto bg-black/45 ${placement}`}>
          <Radix.Content
            className={`outline-none ${className}`}
            aria-describedby={undefined}
            onInteractOutside={(event) => persistent && event.preventDefault()}
            onCloseAutoFocus={() => {
              if (opener instanceof HTMLElement && document.activeElement === document.body)
                opener.focus({ preventScroll: true });
            }}
          >
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface DialogProps extends Pick<ModalProps, "persistent" | "onClose"> {
  title: string;
  wide?: boolean | "extra";
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered. */
export function Dialog({ title, wide, children, ...modal }: DialogProps): ReactNode {
  return (
    <Modal
      {...modal}
      placement="place-items-center p-2"
      className={`floating relative w-full p-5 ${wide === "extra" ? "max-sm:p-3 lg:w-4xl" : wide ? "sm:w-2xl" : "sm:w-lg"}`}
    >
      <ModalTitle className="mb-3 pr-8 text-base font-semibold wrap-anywhere">{title}</ModalTitle>
      {children}
      <Radix.Close className="icon-button absolute top-3.5 right-3.5" aria-label="Close">
        <X size={16} />
      </Radix.Close>
    </Modal>
  );
}

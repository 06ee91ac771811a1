import { Menu as MenuIcon, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PaletteButton } from "../palette/use-palette";
import { Modal, ModalTitle } from "../ui/dialog";
import { Logo } from "./logo";
import { Navigation } from "./navigation";
import { ThemeToggle } from "./theme-toggle";

interface SidebarProps {
  onOpenPalette(): void;
}

/** `onClose` is given where the content is a menu. */
function SidebarContent({ onOpenPalette, onClose }: SidebarProps & { onClose?(): void }): ReactNode {
  return (
    <>
      <div className="flex items-center pt-3 pr-2 pl-3.5">
        <Logo />
        <span className="flex-1" />
        <ThemeToggle />
        {onClose && (
          <button className="icon-button" aria-label="Close" onClick={onClose}>
            <X size={17} />
          </button>
        )}
      </div>
      <div className="grid px-2 pt-2 pb-3.5">
        <PaletteButton
          onClick={() => {
            onClose?.();
            onOpenPalette();
          }}
        />
      </div>
      <Navigation onNavigate={onClose} />
    </>
  );
}

export function Sidebar(props: SidebarProps): ReactNode {
  return (
    <aside className="fixed inset-y-0 flex w-52 flex-col border-r bg-surface max-lg:hidden print:hidden">
      <SidebarContent {...props} />
    </aside>
  );
}

/** On a narrow screen, the button that opens the sidebar over the page. */
export function SidebarMenu(props: SidebarProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button
        className="icon-button -ml-1 size-9 text-ink lg:hidden print:hidden"
        aria-label="Menu"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <MenuIcon size={20} />
      </button>
      {open && (
        <Modal placement="justify-start" className="flex h-dvh w-72 flex-col bg-surface shadow-xl" onClose={close}>
          <ModalTitle className="sr-only">Menu</ModalTitle>
          <SidebarContent {...props} onClose={close} />
        </Modal>
      )}
    </>
  );
}

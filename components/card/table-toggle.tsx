import { Table2 } from "lucide-react";
import type { ReactNode } from "react";

export function TableToggle({ pressed, onChange }: { pressed: boolean; onChange(pressed: boolean): void }): ReactNode {
  return (
    <button
      className="icon-button"
      aria-label="Show as a table"
      title="Show as a table"
      aria-pressed={pressed}
      onClick={() => onChange(!pressed)}
    >
      <Table2 size={16} />
    </button>
  );
}

import { SunMoon } from "lucide-react";
import type { ReactNode } from "react";

const KEY = "tweetlens-theme";

// A browser that blocks site data throws on any use of localStorage. The choice then lasts until the page is closed.

export function restoreTheme(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? "";
  } catch {
    return;
  }
}

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (dataset.theme || system) === "dark" ? "light" : "dark";
  // Switching back to the system's theme clears the override.
  dataset.theme = next === system ? "" : next;
  try {
    localStorage.setItem(KEY, dataset.theme);
  } catch {
    return;
  }
}

export function ThemeToggle(): ReactNode {
  return (
    <button
      className="icon-button"
      aria-label="Switch between light and dark"
      title="Light or dark"
      onClick={toggleTheme}
    >
      <SunMoon size={17} />
    </button>
  );
}

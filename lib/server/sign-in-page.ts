import { escapeUTF8 } from "entities";

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  form { display: grid; gap: 12px; max-width: 22rem; margin: 25vh auto 0; padding: 0 16px }
  h1, p { margin: 0 }
  label { display: grid; gap: 4px }
  input, button { font: inherit; padding: 8px 12px; border: 1px solid #8888; border-radius: 8px }
  button { background: #2563eb; border-color: #2563eb; color: white; font-weight: 600 }`;

/** A form that asks for the token, then continues to the requested URL. */
export function signInPage(wanted: URLSearchParams, wrong: boolean): string {
  const kept = [...wanted].filter(([name]) => name !== "token");
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Tweetlens</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main><form>
  <h1>Tweetlens</h1>
  ${wrong ? `<p role="alert">Incorrect token.</p>` : "<p>Enter the access token. Ask the person who started this server for it.</p>"}
  ${kept.map(([name, value]) => `<input type="hidden" name="${escapeUTF8(name)}" value="${escapeUTF8(value)}">`).join("")}
  <label>Token <input type="password" name="token" required autofocus></label>
  <button>Open</button>
</form></main>`;
}

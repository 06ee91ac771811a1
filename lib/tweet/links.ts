const HOST = /^(?:https?:\/\/)?(?:[^/?#@\s]*@)?(?:www\.)?([^/?#:@\s]+\.[^/?#:@\s.]+)\.?(?:$|[/?#:])/i;
const YOUTUBE_HOST = /(?:^|\.)(?:youtube\.com|youtu\.be)$/;
const VIDEO_ID = /(?:youtu\.be\/|\/(?:shorts|live|embed|v)\/|[?&]v=)([\w-]{11})(?![\w-])/i;

/** The host of a web link, in lower case and without `www.`, or null if the text is no such link. */
export function domainOf(url: string): string | null {
  if (url.startsWith("https://t.co/")) return "t.co";
  return HOST.exec(url)?.[1]?.toLowerCase() ?? null;
}

export function isYouTube(domain: string): boolean {
  return domain.includes("youtu") && YOUTUBE_HOST.test(domain);
}

/** The video that a YouTube link names. Links to channels and playlists name none. */
export function videoIdOf(youTubeUrl: string): string | null {
  const id = VIDEO_ID.exec(youTubeUrl)?.[1];
  return id === undefined || id === "videoseries" ? null : id;
}

/** The address that a link may open, or null: only the web's own schemes are ever clickable. */
export function clickableUrl(url: string): string | null {
  return /^https?:\/\/[^\s/]/i.test(url) ? url : null;
}

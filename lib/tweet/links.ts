const HOST = /^(?:https?:\/\/)?(?:[^/?#@\s]*@)?(?:www\.)?([^/?#:@\s]+\.[^/?#:@\s.]+)\.?(?:$|[/?#:])/i;
const YOUTUBE_HOST = /(?:^|\.)(?:youtube\.com|youtu\.be)$/;
const VIDEO_ID = /(?:youtu\.be\/|\/(?:shorts|live|embed|watch|v|e)\/|[?&#!;](?:vi?|video_id)=)([\w-]{11})(?![\w-])/i;
/** Pages whose names happen to have the length of a video's id. */
const NOT_VIDEOS = new Set(["videoseries", "live_stream"]);
/** Links for sharing, consent and oEmbed have the address of the video, percent-encoded, in a parameter. */
const INNER_LINK = /\/(?:attribution_link|oembed|m|ml|signin)\/?\?(?:[^#]*[&;])?(?:u|url|continue|next)=([^&#]+)/i;

/** The host of a web link, in lower case and without `www.`, or null if the text is no such link. */
export function domainOf(url: string): string | null {
  if (url.startsWith("https://t.co/")) return "t.co";
  return HOST.exec(url)?.[1]?.toLowerCase() ?? null;
}

/** Shorteners whose links can lead to any site. One that belongs to a site, such as youtu.be or nyti.ms, names it. */
export const SHORTENERS =
  `t.co bit.ly bitly.com j.mp ow.ly ht.ly owl.li buff.ly dlvr.it trib.al ift.tt goo.gl tinyurl.com
  is.gd v.gd lnkd.in fb.me cutt.ly rb.gy t.ly tiny.cc rebrand.ly shorturl.at hubs.ly hubs.la po.st shar.es su.pr zpr.io
  spr.ly snip.ly tr.im bit.do goo.by clck.ru vk.cc`.split(/\s+/);

export function isShortener(domain: string): boolean {
  return SHORTENERS.some((shortener) => `.${domain}`.endsWith(`.${shortener}`));
}

export function isYouTube(domain: string): boolean {
  return domain.includes("youtu") && YOUTUBE_HOST.test(domain);
}

/** The video that a YouTube link names. Links to channels and playlists name none. */
export function videoIdOf(youTubeUrl: string): string | null {
  // A redirect leaves YouTube. Its `v` is the video under which the link was found.
  if (youTubeUrl.includes("/redirect?")) return null;
  const inner = INNER_LINK.exec(youTubeUrl)?.[1]?.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const id = VIDEO_ID.exec(inner ?? youTubeUrl)?.[1];
  return id === undefined || NOT_VIDEOS.has(id) ? null : id;
}

/** The address that a link may open, or null: only the web's own schemes are ever clickable. */
export function clickableUrl(url: string): string | null {
  return /^https?:\/\/[^\s/]/i.test(url) ? url : null;
}

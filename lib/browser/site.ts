// How the app is hosted. next.config.ts sets both environment variables at build time.

/** A static site has no API. */
export const HAS_API = Boolean(process.env.HAS_API);

export const ownPath = (file: string): string => `${process.env.BASE_PATH}/${file}`;

/** The absolute URL of one of the app's files. It works in a page and in a worker. */
export const ownUrl = (file: string): string => location.origin + ownPath(file);

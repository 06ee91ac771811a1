// How the app is hosted. next.config.ts gives both values when it is built.

/** A static site has no API. */
export const HAS_API = Boolean(process.env.HAS_API);

export const ownPath = (file: string): string => `${process.env.BASE_PATH}/${file}`;

/** The whole address of one of the app's own files, from a page or a worker. */
export const ownUrl = (file: string): string => location.origin + ownPath(file);

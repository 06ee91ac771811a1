// Plain JavaScript, because Next reads this again whenever it serves, and would need its compiler for TypeScript.

// Set here, it holds for `next dev` and for both builds, in any shell.
process.env.NEXT_TELEMETRY_DISABLED = "1";

/** Set by `npm run build:static`, to the path that the site will be under, or to "/". */
const staticUnder = process.env.TWEETLENS_STATIC_UNDER;
const basePath = staticUnder?.replace(/\/$/, "") ?? "";

/** @type {import("next").NextConfig} */
const served = {
  // An export always builds in .next, so this build keeps out of its way.
  distDir: "dist/app",
  // The server is on the same machine, where compressing the engine takes seconds longer than sending it as it is.
  compress: false,
};

/** @type {import("next").NextConfig} */
const exported = {
  output: "export",
  basePath,
  // Every host serves a folder's index.html; not every one finds overview.html for /overview.
  trailingSlash: true,
  // The API's routes are the only .ts files under app/.
  pageExtensions: ["tsx"],
};

export default {
  ...(staticUnder ? exported : served),
  env: { BASE_PATH: basePath, HAS_API: staticUnder ? "" : "yes" },
  poweredByHeader: false,
  images: { unoptimized: true },
  // `next dev` would otherwise write a file of its own into the checkout.
  ...(process.env.NODE_ENV === "development" && { agentRules: false, experimental: { agentUpgrade: false } }),
  // `npm run lint` checks types. Doing it again here would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
};

// Read only by builds and `next dev`. `tweetlens serve` uses the copy that the build saves, so it needs no compiler.
import type { NextConfig } from "next";

// Setting this here covers `next dev` and for both builds, in any shell.
process.env.NEXT_TELEMETRY_DISABLED = "1";

/** Set by `npm run build:static`, to the path that the site will be under, or to "/". */
const staticUnder = process.env.TWEETLENS_STATIC_UNDER;
const basePath = staticUnder?.replace(/\/$/, "") ?? "";

const served: NextConfig = {
  // A static export always builds in .next, so the served build uses another folder.
  distDir: "dist/app",
  // The server is on the same machine, where compressing the engine takes seconds longer than sending it as it is.
  compress: false,
};

const exported: NextConfig = {
  output: "export",
  basePath,
  // Every host serves a folder's index.html; not every one finds overview.html for /overview.
  trailingSlash: true,
  // The API's routes are the only .ts files under app/.
  pageExtensions: ["tsx"],
};

const config: NextConfig = {
  ...(staticUnder ? exported : served),
  env: { BASE_PATH: basePath, HAS_API: staticUnder ? "" : "yes" },
  poweredByHeader: false,
  images: { unoptimized: true },
  // `next dev` would otherwise write a file of its own into the checkout.
  ...(process.env.NODE_ENV === "development" && { agentRules: false, experimental: { agentUpgrade: false } }),
  // `npm run lint` checks types. Doing it again here would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
};

export default config;

import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // `npm run lint` checks types. Doing it again here would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
};

export default config;

import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // The server is on the same machine, where compressing the engine takes seconds longer than sending it as it is.
  compress: false,
  // `npm run lint` checks types. Doing it again here would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
};

export default config;

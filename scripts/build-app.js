import { execSync } from "node:child_process";
import "./copy-assets.js";
import "./gather-licences.js";

execSync("npx next build", { stdio: "inherit" });

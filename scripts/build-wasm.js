// Compiles each AssemblyScript file, NAME.as.ts, into NAME.wasm.ts. Those are committed, so that the tests need no
// build. With --check, it fails if one is out of date.
import { Buffer } from "node:buffer";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS = "--enable simd --runtime stub --optimizeLevel 3 --noAssert --converge --outFile out.wasm".split(" ");

for (const name of readdirSync("lib", { recursive: true }).filter((one) => one.endsWith(".as.ts"))) {
  const source = join("lib", name);
  const target = source.replace(/as\.ts$/, "wasm.ts");
  let code = "";
  const writeFile = (_, bytes) => void (code = Buffer.from(bytes).toString("base64"));
  const { error, stderr } = await asc.main([source, ...FLAGS], { writeFile });
  if (error) throw new Error(stderr.toString());
  const text = `// Compiled from ${basename(source)} by \`npm run build:wasm\`.\nexport const CODE =\n  "${code}";\n`;
  if (!process.argv.includes("--check")) writeFileSync(target, text);
  else if (readFileSync(target, "utf8") !== text) throw new Error(`${target} is out of date. Run npm run build:wasm.`);
}

// tsx scripts/check-encoder.ts [DATA_FOLDER]: downloads the real encoder and runs it under wasm, as the page does.
import { loadBuiltIn } from "../lib/labelling/models/built-in";
import { loadEncoder } from "../lib/labelling/models/onnx/encoder";
import { dataFolder, readRows, spread } from "../training/data";
import { answersOf } from "../training/evaluation/measures";
import { macroRecall, microF1 } from "../training/evaluation/metrics";
import { downloadEncoder, shipped, wasmRuntime } from "../training/node-models";
import { plainMistakes } from "../training/evaluation/plain-cases";

const SLICE = 500;
const METRICS = { sentiment: macroRecall, topic: microF1 };

const encoder = await loadEncoder(shipped, await downloadEncoder(), wasmRuntime);
const failures = await plainMistakes(encoder);

if (process.argv[2]) {
  const folder = dataFolder(process.argv[2]);
  const builtIn = await loadBuiltIn(shipped);
  for (const [name, metric] of Object.entries(METRICS)) {
    const rows = spread(readRows(folder, `${name}/test`), SLICE);
    const scores = [];
    for (const labeller of [builtIn, encoder]) {
      const task = labeller.tasks.find((one) => one.name === name)!;
      scores.push(metric(await answersOf(labeller, task, rows)));
    }
    console.log(
      `${name} on ${rows.length} tweets: built-in ${scores[0]!.toFixed(3)}, encoder ${scores[1]!.toFixed(3)}`,
    );
    if (scores[1]! <= scores[0]!) failures.push(`The encoder does not beat the built-in model at ${name}.`);
  }
}

for (const failure of failures) console.error(failure);
if (failures.length > 0) process.exitCode = 1;
else console.log(`${encoder.name} ${encoder.version} works.`);

// npm run train -- DATA_FOLDER: writes the weights in public/models. See docs/models.md.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_FILE } from "../lib/labelling/models/built-in";
import { PROBE, WIDTH } from "../lib/labelling/models/onnx/embedding";
import { HEADS_FILE } from "../lib/labelling/models/onnx/encoder";
import { packWeights } from "../lib/labelling/models/weight-file";
import { STANDARD_TASKS } from "../lib/tweet/tasks";
import { dataFolder } from "./data";
import { cachingEmbedder } from "./embeddings";
import { readExamples, readPool } from "./examples";
import { SHIPPED_FOLDER } from "./node-models";
import { builtInWeights, headWeights } from "./pack-models";
import { SETTINGS } from "./settings";
import { type TrainedTask, trainTask } from "./train-task";

const folder = dataFolder(process.argv[2]);
const { embedder, native } = await cachingEmbedder();
if (!native) console.log("Embedding under wasm takes hours; see docs/models.md for onnxruntime-node.");

const trained: TrainedTask[] = [];
for (const task of STANDARD_TASKS) {
  const examples = readExamples(folder, task.name);
  const pool = readPool(folder, task.name);
  trained.push(await trainTask(task, examples, pool, embedder, SETTINGS[task.name]));
}

const probe = [...(await embedder(PROBE)).subarray(0, WIDTH)];
const regressions = trained.map(({ builtIn }) => builtIn);
const heads = trained.map(({ encoder }) => encoder);
writeFileSync(join(SHIPPED_FOLDER, BUILT_IN_FILE), packWeights(builtInWeights(regressions)));
writeFileSync(join(SHIPPED_FOLDER, HEADS_FILE), packWeights(headWeights(heads, probe)));
console.log(`Trained in ${Math.round(process.uptime())} s. Now run: npm run evaluate -- ${folder} --record`);

// Runs one subtask of a job, on behalf of job.worker.ts.
import { expose } from "comlink";
import { runHere } from "../../ml/jobs";

expose(runHere);

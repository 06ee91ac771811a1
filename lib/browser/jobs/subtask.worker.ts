// Does a part of a job, for the worker that has the whole.
import { expose } from "comlink";
import { runHere } from "../../ml/jobs";

expose(runHere);

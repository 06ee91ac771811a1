import { expose } from "comlink";
import { parseAndHandOver } from "../../import/parser-pool";

expose(parseAndHandOver);

import { expose } from "comlink";
import { parseAndTransfer } from "../../import/parser-pool";

expose(parseAndTransfer);

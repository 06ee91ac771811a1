import { Option } from "commander";

export const sparkFlag = (): Option =>
  new Option("--spark <url>", "work on Apache Spark, through Spark Connect at sc://HOST:PORT");

/** gRPC and Arrow take a while to load, so only a command with --spark does so. */
export const onSpark = (): Promise<typeof import("./spark-datasets")> => import("./spark-datasets");

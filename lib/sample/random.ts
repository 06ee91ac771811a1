export * from "../ml/random";

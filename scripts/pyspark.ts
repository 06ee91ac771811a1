import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const PACKAGES = ["pyspark==4.3.0", "numpy==2.4.6"];
const FOLDER = resolve(".venv");

/** The Python of a virtual environment that has PySpark. It is made on first use. */
export function pysparkPython(): string {
  const python = join(FOLDER, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const stamp = join(FOLDER, PACKAGES.join("+"));
  if (existsSync(stamp)) return python;
  try {
    execFileSync("java", ["-version"], { stdio: "ignore" });
    execFileSync(process.env.PYTHON ?? "python3", ["-m", "venv", FOLDER], { stdio: ["ignore", 2, 2] });
  } catch (cause) {
    throw new Error("Spark needs Java 17 and Python 3.11 or later, as java and python3 on the PATH.", { cause });
  }
  execFileSync(python, ["-m", "pip", "install", "--quiet", ...PACKAGES], { stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, "");
  return python;
}

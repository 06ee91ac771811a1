import { z } from "zod";

export function listParam(description: string): z.ZodDefault<z.ZodArray<z.ZodString>> {
  return z.array(z.string()).max(1000).default([]).describe(description);
}

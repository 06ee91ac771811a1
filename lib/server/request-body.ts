import { z } from "zod";
import { fromStoredJson } from "../ml/stored-json";
import { HttpError } from "./http-error";

async function readLimited(request: Request, maxBytes: number): Promise<Blob> {
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const part of request.body ?? []) {
    if ((size += part.length) > maxBytes) throw new HttpError(413, `The request is larger than ${maxBytes / 1e6} MB.`);
    parts.push(part);
  }
  return new Blob(parts);
}

/**
 * Reads a request's JSON. A request with files is a form, with the JSON in `request` and each file in a `file` field.
 */
export async function readBody(request: Request, maxBytes: number): Promise<{ given: unknown; files: File[] }> {
  const body = await readLimited(request, maxBytes);
  const type = request.headers.get("content-type") ?? "";
  try {
    const isForm = type.startsWith("multipart/form-data");
    const form = isForm ? await new Response(body, { headers: { "content-type": type } }).formData() : undefined;
    const text = form ? String(form.get("request") ?? "") : await body.text();
    const files = form?.getAll("file").filter((file) => typeof file !== "string") ?? [];
    return { given: fromStoredJson(text || "{}"), files };
  } catch {
    throw new HttpError(400, "The request's body is not valid JSON.");
  }
}

export function validate<S extends z.ZodType>(schema: S, given: unknown): z.output<S> {
  const parsed = z.safeParse(schema, given);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new HttpError(400, `Invalid ${path.length > 0 ? `"${path.join(".")}"` : "request"}: ${message}.`);
}

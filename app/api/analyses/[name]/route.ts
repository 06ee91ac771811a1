import { withHandlers } from "@/lib/api/handlers";

export function GET(request: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return withHandlers(async (api) => api.analysis(request, (await params).name));
}

export const POST = GET;

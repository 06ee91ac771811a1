import { withHandlers } from "@/lib/api/handlers";

export function POST(request: Request, { params }: { params: Promise<{ action: string }> }): Promise<Response> {
  return withHandlers(async (api) => api.action(request, (await params).action));
}

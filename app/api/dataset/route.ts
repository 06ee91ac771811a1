import { withHandlers } from "@/lib/api/handlers";

export const GET = (): Promise<Response> => withHandlers((api) => api.dataset());

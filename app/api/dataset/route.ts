import { handled } from "@/lib/api/handlers";

export const GET = (): Promise<Response> => handled((api) => api.dataset());

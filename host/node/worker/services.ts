import type { Service, ServiceContext } from "./protocol.ts";

type ServiceFactory = (context: ServiceContext<unknown>) => Service | Promise<Service>;

/** The worker's services by name. Each is imported on first use, and made anew for each `bridge.open`. */
export const SERVICES: Readonly<Record<string, ServiceFactory>> = {
  signals: async (context) => new (await import("./signal-service.ts")).SignalService(context),
  streams: async (context) => new (await import("./stream-service.ts")).StreamService(context),
  web: async (context) => new (await import("../../display/web/service.ts")).WebService(context),
  x11: async (context) => new (await import("../../display/x11/service.ts")).X11Service(context),
};

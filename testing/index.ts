export type { App, AppError, EnvChange, Found, Id, SendAddress, Target } from "./app.ts";
export { launch } from "./launch.ts";
export type { HostName, LaunchOptions, Limits } from "./options.ts";

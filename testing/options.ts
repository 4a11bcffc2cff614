import { resolve } from "node:path";
import { isPlainObject } from "../js-runtime/wire/values.ts";
import { limits as defaultLimits } from "../schema/limits.ts";
import { env as envShape } from "../schema/protocol.ts";
import type { EnvChange, RestartOptions } from "./app.ts";
import { quote } from "./quote.ts";
import { conforms } from "./tree/value-types.ts";

const hostNames = ["node", "quickjs", "compose"] as const;

export type HostName = (typeof hostNames)[number];

export type Limits = { readonly [Name in keyof typeof defaultLimits]: number };

export interface LaunchOptions {
  /** `DUNLIN_HOST` if it is set, else `node`. */
  readonly host?: HostName;
  /** `android` unless set. */
  readonly platform?: "android" | "ios" | "desktop";
  /** The URL that starts the app. */
  readonly link?: string;
  /** The folder for what the app stores. Unless set, it is a new one that `close` removes. */
  readonly dataDir?: string;
  /** What an app that embeds this one gives its first screen. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Runs a release build instead of a development build. */
  readonly release?: boolean;
  /** The window, in dp: 390 by 844 unless set. */
  readonly size?: { readonly width: number; readonly height: number };
  /** `light` unless set. */
  readonly colorScheme?: "light" | "dark";
  /** Replaces some of the default limits. The `node` host cannot limit the heap, and ignores `heapBytes`. */
  readonly limits?: Partial<Limits>;
}

export type Env = Required<EnvChange> & { readonly platform: NonNullable<LaunchOptions["platform"]> };

/** The options of one launch, checked and with every default filled in. */
export interface Settings {
  readonly host: HostName;
  readonly link: string | null;
  readonly dataDir: string | null;
  readonly params: Readonly<Record<string, unknown>>;
  readonly release: boolean;
  readonly env: Env;
  readonly limits: Limits;
}

const optionNames = ["host", "platform", "link", "params", "dataDir", "release", "size", "colorScheme", "limits"];

export function settingsFrom(options: LaunchOptions): Settings {
  for (const name of Object.keys(options)) requireOneOf("launch option", name, optionNames);
  const host = options.host ?? (process.env.DUNLIN_HOST || "node");
  requireOneOf(options.host ? "host" : "host in DUNLIN_HOST", host, hostNames);
  const { platform = "android", colorScheme = "light", size = { width: 390, height: 844 }, link = null } = options;
  requireOneOf("platform", platform, ["android", "ios", "desktop"]);
  requireOneOf("colorScheme", colorScheme, ["light", "dark"]);
  requireSize("size", size);
  if (link !== null && typeof link !== "string") throw new Error(`The link must be a string, not ${quote(link)}.`);
  const { params = {} } = options;
  if (!isPlainObject(params)) throw new Error(`The params must be a plain object, not ${quote(params)}.`);
  const env: Env = {
    platform,
    safeArea: { top: 0, bottom: 0, start: 0, end: 0 },
    window: { width: size.width, height: size.height },
    colorScheme,
    fontScale: 1,
    locale: "en-US",
    textDirection: "ltr",
    keyboardHeight: 0,
    appState: "active",
  };
  const dataDir = options.dataDir === undefined ? null : resolve(requirePath("dataDir", options.dataDir));
  return {
    host,
    link,
    params,
    dataDir,
    release: options.release ?? false,
    env,
    limits: limitsFrom(options.limits ?? {}),
  };
}

/** Returns the change without its undefined fields, or throws if it is not one that a device could make. */
export function checkedEnvChange(change: EnvChange): EnvChange {
  const changeable = Object.keys(envShape.fields).filter((name) => name !== "platform");
  const entries = Object.entries(change).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    requireOneOf("field for setEnv", name, changeable);
    const field = envShape.fields[name];
    if (field && !conforms(value, field.type)) throw new Error(`env.${name} cannot be ${quote(value)}.`);
  }
  if (change.window) requireSize("window", change.window);
  return Object.fromEntries(entries);
}

export function checkRestartOptions(options: RestartOptions): void {
  for (const name of Object.keys(options)) requireOneOf("restart option", name, ["restore", "entry"]);
  if (options.entry !== undefined) requirePath("entry", options.entry);
}

function requirePath(name: string, path: string): string {
  if (typeof path !== "string" || path === "") throw new Error(`The ${name} must be a path, not ${quote(path)}.`);
  return path;
}

function limitsFrom(overrides: Partial<Limits>): Limits {
  const limits = Object.fromEntries(
    Object.entries(defaultLimits).map(([name, { value }]): [string, number] => [name, value]),
  );
  for (const [name, value] of Object.entries(overrides)) {
    requireOneOf("limit", name, Object.keys(defaultLimits));
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31) {
      throw new Error(`The limit ${name} must be a whole number from 1 to ${2 ** 31 - 1}, not ${quote(value)}.`);
    }
    limits[name] = value;
  }
  return limits as Limits;
}

function requireSize(name: string, size: Env["window"]): void {
  if (![size?.width, size?.height].every((side) => Number.isFinite(side) && side >= 1 && side <= 8192)) {
    throw new Error(`The ${name} must be { width, height } in dp, each from 1 to 8192, not ${quote(size)}.`);
  }
}

function requireOneOf<T extends string>(what: string, value: string, known: readonly T[]): asserts value is T {
  if (!known.includes(value as T))
    throw new Error(`Unknown ${what}: ${quote(value)}. Use one of: ${known.join(", ")}.`);
}

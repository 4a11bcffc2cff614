import type { Destination } from "./destinations.ts";

type SegmentNames<Path extends string> = Path extends `${infer Head}/${infer Rest}`
  ? SegmentNames<Head> | SegmentNames<Rest>
  : Path extends `:${infer Name}`
    ? Name
    : never;

/** The decoded `:name` segments of a path, and whatever the query holds. */
export type LinkParams<Path extends string = string> = { readonly [Name in SegmentNames<Path>]: string } & {
  readonly [name: string]: string | undefined;
};

/** Where a link leads: a destination, or a destination with its params. */
export type LinkTarget = Destination | readonly [to: Destination, params?: object];

/** From a path, such as `notes/:id`, to its target. A function that gives nothing declines the link. */
export type Links<Paths extends string = string> = {
  readonly [Path in Paths]: LinkTarget | ((params: LinkParams<Path>) => LinkTarget | null | undefined);
};

const segmentsOf = (path: string): string[] => path.split("/").filter((segment) => segment !== "");

/** In an app's own scheme, what would be the host is the first segment. Gives undefined for a malformed escape. */
function parse(url: string): { segments: string[]; query: [string, string][] } | undefined {
  const [, path = "", query = ""] =
    /^(?:https?:\/\/[^/?#]*|[a-z][a-z\d+.-]*:)?([^?#]*)\??([^#]*)/i.exec(url.trim()) ?? [];
  const pairs = query.split("&").filter((pair) => pair !== "");
  try {
    return {
      segments: segmentsOf(path).map(decodeURIComponent),
      query: pairs.map((pair) => {
        const [name = "", ...value] = pair.replaceAll("+", " ").split("=");
        return [decodeURIComponent(name), decodeURIComponent(value.join("="))];
      }),
    };
  } catch {
    return undefined;
  }
}

/** The target of the path that matches `url`. Where several do, a literal segment wins over a `:name`. */
export function matchLink(links: Links, url: string): LinkTarget | undefined {
  const link = parse(url);
  if (link === undefined) return undefined;
  const isName = (segment: string): boolean => segment.startsWith(":");
  const vagueness = (pattern: string[]): string => pattern.map((segment) => Number(isName(segment))).join("");
  const matches = Object.entries(links)
    .map(([path, target]) => ({ pattern: segmentsOf(path), target }))
    .filter(({ pattern }) => pattern.length === link.segments.length)
    .filter(({ pattern }) => pattern.every((segment, i) => isName(segment) || segment === link.segments[i]))
    .sort((a, b) => Number(vagueness(a.pattern)) - Number(vagueness(b.pattern)));
  for (const { pattern, target } of matches) {
    const named = pattern.flatMap((segment, i) => (isName(segment) ? [[segment.slice(1), link.segments[i]]] : []));
    const params: LinkParams = Object.fromEntries([...link.query, ...named]);
    const found = typeof target === "function" ? target(params) : Array.isArray(target) ? target : [target, params];
    if (found) return found as LinkTarget;
  }
  return undefined;
}

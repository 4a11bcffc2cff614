export type Options = Readonly<Record<string, unknown>>;

/** Each option's allowed values, with spaces between. */
export type Choices = Readonly<Record<string, string>>;

export interface Part {
  readonly type: string;
  readonly value: string;
}

/** The options among `choices` that were given, as texts. */
export function chosen(options: Options, choices: Choices): Record<string, string> {
  const found: Record<string, string> = {};
  for (const [name, allowed] of Object.entries(choices)) {
    if (options[name] === undefined) continue;
    const value = `${options[name]}`;
    const values = allowed.split(" ");
    if (!values.includes(value)) throw new RangeError(`${name} must be one of ${values.join(", ")}, not "${value}"`);
    found[name] = value;
  }
  return found;
}

export function integerOption(options: Options, name: string, least: number, most: number): number | undefined {
  if (options[name] === undefined) return undefined;
  const value = Number(options[name]);
  if (value >= least && value <= most) return Math.floor(value);
  throw new RangeError(`${name} must be from ${least} to ${most}, not ${options[name]}`);
}

/** From the host's list, in which each type is followed by its text. */
export function partsFrom(list: readonly string[]): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < list.length; at += 2) parts.push({ type: list[at] as string, value: list[at + 1] as string });
  return parts;
}

export function joinParts(parts: readonly Part[]): string {
  return parts.map(({ value }) => value).join("");
}

import { chosen, integerOption, type Options } from "./options.ts";

const roundingChoices = {
  roundingMode: "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven",
  roundingPriority: "auto morePrecision lessPrecision",
  trailingZeroDisplay: "auto stripIfInteger",
};
const increments = "1 2 5 10 20 25 50 100 200 250 500 1000 2000 2500 5000";

/** ECMA-402's SetNumberFormatDigitOptions. `least` and `most` are the usual numbers of decimals. */
export function digitOptions(options: Options, least: number, most: number, compact: boolean): Options {
  const roundingIncrement = Number(chosen(options, { roundingIncrement: increments }).roundingIncrement ?? 1);
  const common = {
    minimumIntegerDigits: integerOption(options, "minimumIntegerDigits", 1, 21) ?? 1,
    roundingIncrement,
    roundingMode: "halfExpand",
    roundingPriority: "auto",
    trailingZeroDisplay: "auto",
    ...chosen(options, roundingChoices),
  };
  const leastSignificant = integerOption(options, "minimumSignificantDigits", 1, 21);
  const mostSignificant = integerOption(options, "maximumSignificantDigits", leastSignificant ?? 1, 21);
  const leastDecimals = integerOption(options, "minimumFractionDigits", 0, 20);
  const mostDecimals = integerOption(options, "maximumFractionDigits", leastDecimals ?? 0, 20);
  const significant = {
    minimumSignificantDigits: leastSignificant ?? 1,
    maximumSignificantDigits: mostSignificant ?? 21,
  };
  const minimumFractionDigits = leastDecimals ?? Math.min(least, mostDecimals ?? least);
  const maximumFractionDigits = mostDecimals ?? Math.max(roundingIncrement > 1 ? least : most, minimumFractionDigits);
  const decimals = { minimumFractionDigits, maximumFractionDigits };
  const hasSignificant = (leastSignificant ?? mostSignificant) !== undefined;
  const hasPriority = common.roundingPriority !== "auto";
  if (roundingIncrement > 1 && (hasSignificant || hasPriority || minimumFractionDigits < maximumFractionDigits)) {
    throw new RangeError("roundingIncrement needs a fixed number of fraction digits, and no significant digits");
  }
  if (hasPriority) return { ...common, ...decimals, ...significant };
  if (hasSignificant) return { ...common, ...significant };
  if (!compact || (leastDecimals ?? mostDecimals) !== undefined) return { ...common, ...decimals };
  return {
    ...common,
    minimumFractionDigits: 0,
    maximumFractionDigits: 0,
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 2,
    roundingPriority: "morePrecision",
  };
}

/** As a text, so that a BigInt or a long decimal keeps all its digits. */
export function decimalText(value: unknown): string {
  if (typeof value === "bigint" || (typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value))) return `${value}`;
  const number = Number(value);
  return Object.is(number, -0) ? "-0" : `${number}`;
}

import type { Findings, Table } from "./suite.ts";

const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

function formatTable({ title, columns, rows }: Table): string {
  const lines = [[title, ...columns], ...rows.map(({ name, values }) => [name, ...values.map(figure)])];
  const width = (i: number): number => Math.max(...lines.map((cells) => cells[i]?.length ?? 0));
  const padded = (text: string, i: number): string => (i === 0 ? text.padEnd(width(i)) : text.padStart(width(i)));
  return lines.map((cells) => cells.map(padded).join("  ")).join("\n");
}

export function formatFindings(name: string, { method, tables, targets }: Findings): string {
  const verdicts = targets.map(
    ({ name, value, atMost }) =>
      `${value <= atMost ? "met   " : "MISSED"}  ${name}: ${figure(value)} (at most ${atMost})`,
  );
  return [`\n== ${name}\n${method}`, ...tables.map(formatTable), verdicts.join("\n")].join("\n\n");
}

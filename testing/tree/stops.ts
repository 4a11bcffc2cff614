import type { TreeNode } from "./node.ts";

const slack = 1e-9;

export interface Stop {
  readonly value: number;
  /** Along the track, from 0 to 1. */
  readonly position: number;
}

export function rangeOf(slider: TreeNode): [min: number, max: number] {
  const min = Number(slider.props.min ?? 0);
  return [min, Math.max(min, Number(slider.props.max ?? 1))];
}

/** Where a slider stops when it is moved to `wanted`, by the Controls section of docs/protocol.md. */
export function nearestStop(slider: TreeNode, wanted: number): Stop {
  const [min, max] = rangeOf(slider);
  const given = Number(slider.props.step);
  const step = given > 0 ? given : 10 ** (Math.floor(Math.log10(max - min || 1) + slack) - 3);
  const last = Math.max(1, Math.ceil((max - min) / step - slack));
  const index = Math.round((wanted - min) / step);
  const value = min + index * step;
  if (index >= last || max - wanted < wanted - value) return { value: max, position: 1 };
  // Three steps of 0.1 must give 0.3.
  return { value: Math.abs(value) < 1e6 ? Math.round(value * 1e9) / 1e9 + 0 : value, position: index / last };
}

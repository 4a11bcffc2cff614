import { PATCH_SET } from "../generated/protocol.ts";
import { platform } from "../reactive/env.ts";
import { ARRAY, BREAK, NULL, OPEN_MAP, TRUE, UNSIGNED } from "../wire/cbor.ts";
import { writeValue } from "../wire/encode.ts";
import { sameValue } from "../wire/values.ts";
import { located } from "../wire/wire-error.ts";
import { writeByte, writeHead, writeText } from "../wire/writer.ts";
import type { Props } from "./element.ts";
import type { WidgetType } from "./widget.ts";

/** Folds `style` and the platform's overrides into the other props. */
export function resolveProps(props: Props): Props {
  if (props.style === undefined && props.ios === undefined && props.android === undefined) return props;
  const resolved = {};
  fold(resolved, props);
  return resolved;
}

function fold(into: Record<string, unknown>, layer: unknown): void {
  if (Array.isArray(layer)) {
    for (const style of layer) fold(into, style);
  } else if (layer) {
    const { style, ios, android, ...own } = layer as Props;
    fold(into, style);
    for (const name in own) if (own[name] !== undefined) into[name] = own[name];
    fold(into, platform() === "ios" ? ios : android);
  }
}

function textOf(child: unknown): string {
  if (typeof child === "string") return child;
  if (!Array.isArray(child))
    return child === null || child === undefined || typeof child === "boolean" ? "" : `${child}`;
  let text = "";
  for (let i = 0; i < child.length; i++) text += textOf(child[i]);
  return text;
}

/** Writes one entry of a props map, and says whether it is a handler. */
function writeProp(type: WidgetType, name: string, tag: number, value: unknown): boolean {
  writeHead(UNSIGNED, tag);
  if (name === "children") {
    writeText(textOf(value));
  } else if (typeof value === "function") {
    writeByte(TRUE);
    return true;
  } else if (value === undefined) {
    writeByte(NULL);
  } else {
    try {
      writeValue(value, 0);
    } catch (error) {
      throw located(located(error, name), type.addressName);
    }
  }
  return false;
}

/** Writes a new node's props map, and says whether it has a handler. */
export function writeProps(type: WidgetType, props: Props): boolean {
  const tags = type.tags;
  let listens = false;
  writeByte(OPEN_MAP);
  for (const name in props) {
    const tag = tags[name];
    const value = props[name];
    if (tag !== undefined && value !== undefined && value !== null && writeProp(type, name, tag, value)) listens = true;
  }
  writeByte(BREAK);
  return listens;
}

function looksTheSame(name: string, before: unknown, after: unknown): boolean {
  if (name === "children") return textOf(before) === textOf(after);
  if (typeof after === "function") return typeof before === "function";
  return sameValue(before ?? null, after ?? null);
}

function beginSet(id: number): true {
  writeByte(ARRAY | 3);
  writeByte(PATCH_SET);
  writeHead(UNSIGNED, id);
  writeByte(OPEN_MAP);
  return true;
}

/** Writes a `set` patch for what the host would see differently, if anything, and says whether it adds a handler. */
export function writeChangedProps(id: number, type: WidgetType, before: Props, after: Props): boolean {
  const tags = type.tags;
  let begun = false;
  let listens = false;
  for (const name in after) {
    const value = after[name];
    if (value === before[name]) continue;
    const tag = tags[name];
    if (tag === undefined || looksTheSame(name, before[name], value)) continue;
    begun ||= beginSet(id);
    if (writeProp(type, name, tag, value)) listens = true;
  }
  for (const name in before) {
    if (name in after) continue;
    const tag = tags[name];
    if (tag === undefined || looksTheSame(name, before[name], undefined)) continue;
    begun ||= beginSet(id);
    writeProp(type, name, tag, undefined);
  }
  if (begun) writeByte(BREAK);
  return listens;
}

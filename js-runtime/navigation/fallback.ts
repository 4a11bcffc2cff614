import { Button, Column, Text } from "../generated/widgets.ts";
import { type Element, jsx } from "../view/element.ts";

/** What a screen shows after its setup or a render has thrown. */
export function fallback(retry: () => void): Element {
  return jsx(Column, {
    height: "fill",
    align: "center",
    justify: "center",
    gap: "md",
    padding: "lg",
    children: [
      jsx(Text, { size: "lg", textAlign: "center", children: "Something went wrong" }),
      jsx(Button, { id: "retry", variant: "tonal", onTap: retry, children: "Retry" }),
    ],
  });
}

/** What a prop's value may be, in the form in which the generator writes it. A string names a scalar of the schema. */
export type Rule =
  | string
  | { readonly oneOf: readonly string[] }
  | { readonly listOf: Rule }
  | { readonly fields: Readonly<Record<string, Rule>>; readonly required: readonly string[] };

export interface WidgetRules {
  readonly name: string;
  readonly children: "nodes" | "text" | "none";
  readonly gestures: boolean;
  readonly required: readonly string[];
  readonly props: Readonly<Record<string, Rule>>;
}

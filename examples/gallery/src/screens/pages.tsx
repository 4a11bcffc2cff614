import { Column, type Element, Scroll, type Self, screen, Text } from "dunlin";
import { categories, demos } from "../categories.ts";
import type { Demo } from "../demo.tsx";

function Stage({ demo: { summary, View } }: { readonly demo: Demo }): Element {
  return (
    <Column gap={12}>
      <Text size="sm" color="muted">
        {summary}
      </Text>
      <Column id="stage" gap={12} padding="md" cornerRadius="lg" borderColor="border">
        <View />
      </Column>
    </Column>
  );
}

export const CategoryPage = screen("category", (self: Self<{ id: string }>) => {
  const category = categories.find(({ id }) => id === self.params.id);
  self.title = category?.title ?? "";
  return () => (
    <Scroll id="page" padding={{ horizontal: "md", top: "sm", bottom: "xl" }}>
      <Column gap="lg">
        {category?.demos.map((demo) => (
          <Column key={demo.name} gap={2}>
            <Text fontWeight="bold" color="primary" accessibilityRole="header">
              {demo.name}
            </Text>
            <Stage demo={demo} />
          </Column>
        ))}
      </Column>
    </Scroll>
  );
});

export const WidgetPage = screen("widget", (self: Self<{ name: string }>) => {
  const demo = demos.find(({ name }) => name === self.params.name);
  self.title = self.params.name;
  return () => (
    <Scroll id="page" padding={{ horizontal: "md", top: "sm", bottom: "xl" }}>
      {demo && <Stage demo={demo} />}
    </Scroll>
  );
});

import { Button, Icon, Pressable, Row, Text } from "dunlin";
import { demo } from "../demo.tsx";
import { tints } from "../theme.ts";

export const buttons = [
  demo("Button", "Four variants, from the most prominent to the least.", (self) => {
    const state = self.state({ last: "nothing yet" });
    const labels = { filled: "Filled", tonal: "Tonal", outlined: "Outlined", text: "Text" } as const;
    return () => (
      <>
        <Row gap="sm" wrap>
          {(["filled", "tonal", "outlined", "text"] as const).map((variant) => (
            <Button key={variant} variant={variant} onTap={() => (state.last = labels[variant])}>
              {labels[variant]}
            </Button>
          ))}
          <Button icon="delete" color="error" onTap={() => (state.last = "Delete")}>
            Delete
          </Button>
          <Button disabled>Disabled</Button>
        </Row>
        <Text size="sm" color="muted">
          Tapped: {state.last}
        </Text>
      </>
    );
  }),

  demo("Pressable", "Makes anything answer a press.", (self) => {
    const state = self.state({ count: 0 });
    return () => (
      <Pressable id="count" padding="md" cornerRadius="md" background={tints.teal} onTap={() => state.count++}>
        <Row gap="md">
          <Icon name="eye" color="primary" />
          <Text weight={1}>Count a bird</Text>
          <Text fontWeight="bold">{state.count}</Text>
        </Row>
      </Pressable>
    );
  }),
];

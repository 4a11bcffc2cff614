import { app, Button, Column, defineNativeView, Row, type Self, screen, stack, Text } from "dunlin";
import { defineCapability } from "dunlin/device";

// The Kotlin program supplies both.
const stock = defineCapability<{ count(args: { product: string }): Promise<number> }>("stock", { count: "call" });
const Stepper = defineNativeView<{ value: number; most: number }, number>("stepper");

const Order = screen("order", (self: Self<{ product?: string }>) => {
  const { product = "Tea" } = self.params;
  const order = self.state({ quantity: 1, inStock: 0 });
  void stock.count({ product }).then((count) => (order.inStock = count));

  return () => (
    <Column padding="lg" gap="md">
      <Text size="xl">{product}</Text>
      <Text color="muted">{`${order.inStock} in stock`}</Text>
      <Row gap="md" justify="spaceBetween">
        <Stepper
          id="quantity"
          props={{ value: order.quantity, most: order.inStock }}
          onEvent={(value) => (order.quantity = value)}
        />
        <Button id="order" onTap={() => self.emit("ordered", { product, quantity: order.quantity }, "host")}>
          {`Order ${product}`}
        </Button>
      </Row>
    </Column>
  );
});

export default app({ navigation: stack("order", { root: Order }) });

import { defineConfig } from "dunlin/config";

export default defineConfig({
  name: "Order",
  id: "dev.dunlin.shop",
  version: "1.0.0",
  entry: "src/order.tsx",
});

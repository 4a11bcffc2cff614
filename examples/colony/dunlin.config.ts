import { defineConfig } from "dunlin/config";

export default defineConfig({
  name: "Colony",
  id: "dev.dunlin.colony",
  version: "1.0.0",
  entry: "src/app.tsx",
});

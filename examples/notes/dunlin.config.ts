import { defineConfig } from "dunlin/config";

export default defineConfig({
  name: "Notes",
  id: "dev.dunlin.notes",
  version: "1.0.0",
  entry: "src/app.tsx",
  scheme: "notes",
});

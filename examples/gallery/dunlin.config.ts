import { defineConfig } from "dunlin/config";

export default defineConfig({
  name: "Gallery",
  id: "dev.dunlin.gallery",
  version: "1.0.0",
  entry: "src/app.tsx",
  scheme: "gallery",
});

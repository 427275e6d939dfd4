import { defineConfig } from "vitest/config";

/** Imports a template as its text, as the bundler does. */
const templates = {
  name: "mustache-as-text",
  transform: (text, id) => (id.endsWith(".mustache") ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [templates],
  test: { include: ["test/**/*.test.ts"] },
});

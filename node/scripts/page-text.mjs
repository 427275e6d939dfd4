import { dirname, resolve } from "node:path";
import { buildSync } from "esbuild";

/** `import text from "./main.ts?page"` gives a page's script or styles, bundled for a browser, as text. */
const SUFFIX = "?page";

function pageText(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

const pathOf = (request, folder) => resolve(folder, request.slice(0, -SUFFIX.length));

export const pagesForEsbuild = {
  name: "page-as-text",
  setup(build) {
    build.onResolve({ filter: /\?page$/ }, ({ path, resolveDir }) => ({
      path: pathOf(path, resolveDir),
      namespace: "page",
    }));
    build.onLoad({ filter: /./, namespace: "page" }, ({ path }) => ({ contents: pageText(path), loader: "text" }));
  },
};

/** The id ends otherwise than the file's name, or Vite would treat the text as styles or TypeScript. */
export const pagesForVite = {
  name: "page-as-text",
  enforce: "pre",
  resolveId: (request, importer) => (request.endsWith(SUFFIX) ? `\0${pathOf(request, dirname(importer))}.page` : null),
  load: (id) =>
    id.endsWith(".page") ? `export default ${JSON.stringify(pageText(id.slice(1, -".page".length)))};` : null,
};

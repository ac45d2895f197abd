// Bundles src/ into dist/. With --check it writes nothing, and fails if dist/ is out of date.

import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import process from "node:process";
import { build } from "esbuild";

const libraries = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);
const notices = libraries.map(
  (name) => `/*! ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim()}\n*/`,
);

const { outputFiles } = await build({
  entryPoints: [
    { in: "src/main.ts", out: "app" },
    { in: "src/style.css", out: "app" },
    { in: "src/index.html", out: "index" },
  ],
  loader: { ".html": "copy" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome111", "firefox115", "safari16.4"],
  banner: { js: notices.join("\n") },
  legalComments: "none",
  write: false,
});

for (const { path, contents } of outputFiles) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, contents);
  } else if (!readFileSync(path).equals(contents)) {
    process.stderr.write(`${relative(".", path)} is out of date. Run \`npm run build\` in web/.\n`);
    process.exitCode = 1;
  }
}

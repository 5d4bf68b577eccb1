import { build } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";

const vendor = "../reports/page/vendor";
const licence = readFileSync("node_modules/three/LICENSE", "utf8");
const { version } = JSON.parse(readFileSync("node_modules/three/package.json", "utf8"));

writeFileSync(`${vendor}/three.LICENSE`, licence);
await build({
  entryPoints: ["three.js"],
  outfile: `${vendor}/three.min.js`,
  bundle: true,
  minify: true,
  format: "iife",
  globalName: "THREE",
  legalComments: "none",
  // Every report carries the library, and so has to carry its licence.
  banner: { js: `/*! three.js ${version}, bundled by web/build.js\n\n${licence}*/` },
});

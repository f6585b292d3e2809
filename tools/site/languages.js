// LANGUAGES holds the names of the languages. Each language has a folder of its name in www/examples.
import fs from "node:fs";

export const LANGUAGES = fs
  .readdirSync(new URL("../../www/examples", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
  .sort();

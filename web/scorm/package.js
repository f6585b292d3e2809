// This module makes a SCORM 1.2 package of one exercise: a manifest, a launch page, and a copy of the playground.
import { strToU8, zipSync } from "fflate";

import { identify } from "../shared/work.js";

/* global PACKAGE_FILES */

/** SCORM's limit. */
const LONGEST_TITLE = 200;

/**
 * For HTML and XML, without the characters that XML forbids.
 * @param {string} text
 */
const escapeMarkup = (text) =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * @param {string} id
 * @param {string} title escaped
 * @param {string[]} files
 */
const manifest = (id, title, files) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="turtle-${id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
          xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>${title}</title>
      <item identifier="item" identifierref="resource" isvisible="true">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="resource" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((name) => `      <file href="${name}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;

/**
 * @param {string} link escaped
 * @param {string} title escaped
 */
const launchPage = (link, title) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="playground/app/icon.svg">
<style>
  body { display: flex; flex-direction: column; height: 100vh; margin: 0; font: 14px/1.4 system-ui, sans-serif; }
  iframe { flex: 1; min-height: 0; border: 0; }
  p { margin: 0; padding: 8px 12px; border-bottom: 1px solid #8884; }
  p:empty { display: none; }
</style>
<body data-link="${link}">
<p id="status" role="status"></p>
<noscript><p>This exercise needs JavaScript.</p></noscript>
<script src="launch.js"></script>
`;

/**
 * @param {string} link keys, as in a fragment
 * @param {string} name of the exercise; may be empty
 * @param {string} program in base64
 */
export function makePackage(link, name, program) {
  const title = [...(name.trim() || "Turtle exercise")].slice(0, LONGEST_TITLE).join("");
  /** @type {Record<string, string>} */
  const texts = {
    "index.html": launchPage(escapeMarkup(link), escapeMarkup(title)),
    ...PACKAGE_FILES,
    "playground/app/turtle-wasm.js": `document.currentScript.exported = "${program}";\n`,
  };
  const files = { "imsmanifest.xml": manifest(identify(link).exercise, escapeMarkup(title), Object.keys(texts)), ...texts };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, strToU8(text)])));
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["exercise"];
  return { name: `${[...words.join("-")].slice(0, 60).join("")}-scorm.zip`, zip: new Uint8Array(zip) };
}

// The entry of scorm.js, which the page loads when it is first asked for a package.
import { makePackage } from "./package.js";

Object.assign(document.currentScript ?? {}, { exported: makePackage });

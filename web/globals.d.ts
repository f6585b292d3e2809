// tools/site/sources.js fills in these constants when it bundles the scripts.

/** The names of the languages, with `|` between them. */
declare const LANGUAGE_PATTERN: string;
/** By name, the files that are the same in every SCORM package. */
declare const PACKAGE_FILES: Record<string, string>;

declare const PACKAGE_FILES: Record<string, string>;

// Generates the C++ side of web/bridge/contract.ts. CMake runs it when it configures: node tools/site/bridge.js FOLDER
//
//   primitives.hpp  the Primitives, for web/wasm/values.hpp
//   contract.hpp    the enums, two structs for each interface (js::NAME to send, plain::NAME to receive), the Imports
//                   to call, and the Exports to define
//   contract.cpp    the WebAssembly imports and exports behind those
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** @import { Node, TypeNode, MethodSignature, PropertySignature, InterfaceDeclaration } from "typescript" */
/** Required, since importing it takes several times as long. @type {typeof import("typescript")} */
const ts = createRequire(import.meta.url)("typescript");

/**
 * A type in C++: as it is sent to JavaScript, as it is received, and the function that reads it from a handle.
 * @typedef {{sent: string, received: string, read: string, byValue?: boolean}} CppType
 */

const TEXT = { sent: "js::Text", received: "std::string", read: "js::readText" };
/** @type {(sent: string, received: string) => CppType} */
const number = (sent, received) => ({ sent, received, read: `js::readNumber<${received}>`, byValue: true });

/** The basic types, and the contract's own as they are declared. @type {Map<string, CppType>} */
const types = new Map([
  ["string", TEXT],
  ["Source", TEXT],
  ["ImGuiKey", TEXT],
  ["Bytes", { ...TEXT, sent: "js::Bytes" }],
  ["boolean", number("js::Flag", "bool")],
  ["number", number("js::Number", "double")],
  ["Int", number("js::Number", "int")],
  ["Float", number("js::Number", "float")],
]);

const contractFile = new URL("../../web/bridge/contract.ts", import.meta.url);
const contract = ts.createSourceFile("contract.ts", fs.readFileSync(contractFile, "utf8"), ts.ScriptTarget.Latest, true);
const aliases = contract.statements.filter(ts.isTypeAliasDeclaration);
const interfaces = contract.statements.filter(ts.isInterfaceDeclaration);

/** @param {{name: Node}} declaration */
const nameOf = ({ name }) => name.getText();

/** @type {(kind: "Optional" | "List", container: string, item: CppType) => CppType} */
const wrap = (kind, container, { sent, received, read }) => ({
  sent: `js::${kind}<${sent}>`,
  received: `${container}<${received}>`,
  read: `js::read${kind}<${read}>`,
});

/**
 * @param {TypeNode | undefined} node
 * @returns {CppType}
 */
function cppType(node) {
  if (!node) throw new Error("contract.ts: a type is missing");
  if (ts.isParenthesizedTypeNode(node)) return cppType(node.type);
  if (ts.isArrayTypeNode(node)) return wrap("List", "std::vector", cppType(node.elementType));
  if (ts.isUnionTypeNode(node) && node.types.length === 2 && node.types[1].getText() === "undefined") {
    return wrap("Optional", "std::optional", cppType(node.types[0]));
  }
  const known = types.get(node.getText());
  const alias = aliases.find((declaration) => nameOf(declaration) === node.getText());
  if (!known && !alias) throw new Error(`contract.ts: ${node.getText()} is not supported, or is declared too late`);
  return known ?? cppType(alias?.type);
}

/** @param {{name: Node, type?: TypeNode, questionToken?: Node}} declaration a field or a parameter */
function variable(declaration) {
  const type = cppType(declaration.type);
  return { name: nameOf(declaration), ...(declaration.questionToken ? wrap("Optional", "std::optional", type) : type) };
}

/** @param {TypeNode} node @returns {string[]} none unless it is a union of names */
const namesIn = (node) =>
  ts.isUnionTypeNode(node) && node.types.every(ts.isLiteralTypeNode)
    ? node.types.map((name) => JSON.parse(name.getText()))
    : [];

/** @type {<T>(items: readonly T[], write: (item: T) => string, separator?: string) => string} */
const each = (items, write, separator = ", ") => items.map(write).join(separator);

/** @type {(name: string, names: string[]) => string} */
function declareEnum(name, names) {
  const type = `js::${name}`;
  types.set(name, { sent: `js::Name<${type}>`, received: type, read: `js::readName<${type}>`, byValue: true });
  return `namespace js {
enum class ${name} { ${each(names, (value) => value[0].toUpperCase() + value.slice(1))} };
template <>
inline constexpr std::array<const char*, ${names.length}> kNames<${name}>{${each(names, (value) => `"${value}"`)}};
}`;
}

/** @param {InterfaceDeclaration} declaration */
function declareRecord(declaration) {
  const name = nameOf(declaration);
  const fields = declaration.members.map((member) => variable(/** @type {PropertySignature} */ (member)));
  types.set(name, { sent: `js::${name}`, received: `plain::${name}`, read: `plain::${name}::read` });
  const keys = each(fields, (field) => field.name, " ");
  return `namespace js {
struct ${name} {
  ${each(fields, (field) => `${field.sent} ${field.name};`, "\n  ")}
  Handle handle() const { return newRecord("${keys}", {${each(fields, (field) => `${field.name}.handle()`)}}); }
};
}
namespace plain {
struct ${name} {
  ${each(fields, (field) => `${field.received} ${field.name};`, "\n  ")}
  static ${name} read(Handle record) {
    return {${each(fields, (field) => `${field.read}(js::field(record, "${field.name}"))`)}};
  }
};
}`;
}

/** @param {MethodSignature} method */
const signature = (method) => ({
  name: nameOf(method),
  parameters: method.parameters.map(variable),
  result: method.type?.getText() === "void" ? undefined : cppType(method.type),
});

/** @param {MethodSignature} method */
function defineImport(method) {
  const { name, parameters, result } = signature(method);
  const call = `js::callImport("${name}", {${each(parameters, (p) => `${p.name}.handle()`)}})`;
  return `inline ${result?.received ?? "void"} ${name}(${each(parameters, (p) => `const ${p.sent}& ${p.name}`)}) {
  ${result ? `return ${result.read}(${call})` : call};
}`;
}

/** @param {MethodSignature} method */
function declareExport(method) {
  const { name, parameters, result } = signature(method);
  const list = each(parameters, (p) => `${p.byValue ? p.received : `const ${p.received}&`} ${p.name}`);
  return `${result?.sent ?? "void"} ${name}(${list});`;
}

/** @param {MethodSignature} method */
function connectExport(method) {
  const { name, parameters, result } = signature(method);
  const call = `exports::${name}(${each(parameters, (p) => `${p.read}(${p.name})`)})`;
  const list = each(parameters, (p) => `Handle ${p.name}`);
  return `extern "C" EMSCRIPTEN_KEEPALIVE ${result ? "Handle" : "void"} ${name}(${list}) {
  return ${call}${result ? ".handle()" : ""};
}`;
}

/** A primitive takes and gives only what WebAssembly itself can pass. @param {MethodSignature} method */
function primitive(method) {
  const rawType = (/** @type {TypeNode | undefined} */ type) =>
    type?.getText().match(/^(void|Handle)$/)?.[0] ?? cppType(type).received;
  const parameters = method.parameters.map((parameter) => {
    const name = nameOf(parameter);
    return parameter.type?.getText() === "Memory"
      ? { cpp: `const void* ${name}, size_t ${name}Size`, js: `HEAPU8.subarray(${name}, ${name} + ${name}Size)` }
      : { cpp: `${rawType(parameter.type)} ${name}`, js: name };
  });
  const [result, name, list] = [rawType(method.type), nameOf(method), `(${each(parameters, (p) => p.cpp)})`];
  const call = `Module["primitives"].${name}(${each(parameters, (p) => p.js)})`;
  return {
    declaration: `extern "C" ${result} ${name}${list} EM_IMPORT(${name});`,
    definition: `EM_JS(${result}, ${name}, ${list}, { return ${call}; })`,
  };
}

/** @param {string} name of an interface */
const methodsOf = (name) =>
  interfaces.flatMap((found) => (nameOf(found) === name ? found.members.filter(ts.isMethodSignature) : []));

const unions = aliases.map((alias) => ({ name: nameOf(alias), names: namesIn(alias.type) }));
const keys = unions.flatMap(({ name, names }) => (name === "ImGuiKey" ? names : []));
const enums = unions.filter(({ name, names }) => names.length > 0 && name !== "ImGuiKey");
const records = interfaces.filter(({ members }) => members.every(ts.isPropertySignature));
const primitives = methodsOf("Primitives").map(primitive);

const files = {
  "primitives.hpp": `#pragma once
#include <emscripten.h>
#include <cstddef>
namespace turtle::web {
enum class Handle { Undefined };
namespace primitives {
${each(primitives, ({ declaration }) => declaration, "\n")}
}`,
  "contract.hpp": `#pragma once
#include "web/wasm/values.hpp"
namespace turtle::web {
${each(enums, ({ name, names }) => declareEnum(name, names), "\n")}
${each(records, declareRecord, "\n")}
namespace imports {
${each(methodsOf("Imports"), defineImport, "\n")}
}
namespace exports {
${each(methodsOf("Exports"), declareExport, "\n")}
}`,
  "contract.cpp": `#include <imgui.h>
#include "web/wasm/contract.hpp"
namespace turtle::web {
${each(keys, (key) => `static_assert(ImGuiKey_${key} != ImGuiKey_None);`, "\n")}
namespace primitives {
${each(primitives, ({ definition }) => definition, "\n")}
}
${each(methodsOf("Exports"), connectExport, "\n")}`,
};

const folder = process.argv[2];
fs.mkdirSync(folder, { recursive: true });
for (const [name, body] of Object.entries(files)) {
  const file = path.join(folder, name);
  const text = `// Generated from web/bridge/contract.ts.\n${body}\n}  // namespace turtle::web\n`;
  // A file that is written again would be compiled again.
  if (!fs.existsSync(file) || fs.readFileSync(file, "utf8") !== text) fs.writeFileSync(file, text);
}

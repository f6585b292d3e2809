# The browser's program (turtle-web), and the static site around it in build/web/site.

option(TURTLE_QUICK_LINK "Link the browser's program in a second or two, without the passes that shrink it" OFF)

add_executable(turtle-web)
turtle_add_folder(turtle-web web/wasm)
target_link_libraries(turtle-web PRIVATE turtle-ui)
set_target_properties(turtle-web PROPERTIES OUTPUT_NAME turtle)
target_link_options(turtle-web PRIVATE "$<IF:$<BOOL:${TURTLE_QUICK_LINK}>,-O1,-Os>" -sMODULARIZE -sEXPORT_ES6
                    -sEXPORT_NAME=createTurtle -sENVIRONMENT=web -sFILESYSTEM=0)
# Binaryen would inline each function that has one caller, however large. The result compresses far worse.
target_link_options(turtle-web PRIVATE
                    "$<$<NOT:$<BOOL:${TURTLE_QUICK_LINK}>>:-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=50>")
# In the order of their names, functions that are alike lie together, and compress 15 kB better. Older Binaryens cannot
# sort them.
if(NOT TURTLE_QUICK_LINK AND EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.69)
  execute_process(COMMAND "${EMSCRIPTEN_ROOT_PATH}/em-config" BINARYEN_ROOT OUTPUT_VARIABLE binaryen
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  set(wasm "$<TARGET_FILE_DIR:turtle-web>/turtle.wasm")
  target_link_options(turtle-web PRIVATE --profiling-funcs)
  add_custom_command(
    TARGET turtle-web POST_BUILD
    COMMAND "${binaryen}/bin/wasm-opt" "${wasm}" -o "${wasm}" --no-validation --enable-simd --enable-bulk-memory
            --reorder-functions-by-name --strip-debug
    VERBATIM)
endif()
add_subdirectory(web)

include(Licenses)
turtle_collect_licenses("${PROJECT_BINARY_DIR}/licenses.txt")

# Among other things, this checks the JavaScript against web/bridge/contract.ts.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS web/*.js web/*.ts www/*.js)
add_custom_command(
  OUTPUT types-checked
  COMMAND "${TURTLE_NODE}" "${PROJECT_SOURCE_DIR}/node_modules/typescript/bin/tsc" --project "${PROJECT_SOURCE_DIR}"
  COMMAND "${CMAKE_COMMAND}" -E touch types-checked
  DEPENDS ${scripts} "${PROJECT_SOURCE_DIR}/tsconfig.json"
  COMMENT "Checking the JavaScript's types"
  VERBATIM)

file(GLOB_RECURSE siteInputs CONFIGURE_DEPENDS www/* docs/* tools/site/*)
add_custom_command(
  OUTPUT site/index.html
  COMMAND "${TURTLE_NODE}" "${PROJECT_SOURCE_DIR}/tools/site/build.js" "${PROJECT_BINARY_DIR}"
  DEPENDS turtle-web "${PROJECT_BINARY_DIR}/licenses.txt" types-checked ${siteInputs}
          "${PROJECT_SOURCE_DIR}/README.md"
  COMMENT "Assembling the site"
  VERBATIM)
add_custom_target(site ALL DEPENDS site/index.html)

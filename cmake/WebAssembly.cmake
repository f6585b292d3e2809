# What every WebAssembly program needs: the pinned compiler, and Node to run it.

set(versionFile "${PROJECT_SOURCE_DIR}/emsdk-version.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${versionFile}")
file(STRINGS "${versionFile}" pinnedVersion LIMIT_COUNT 1)
if(NOT EMSCRIPTEN_VERSION VERSION_EQUAL pinnedVersion)
  message(FATAL_ERROR "This is Emscripten ${EMSCRIPTEN_VERSION}, but emsdk-version.txt asks for ${pinnedVersion}.")
endif()

# This Emscripten's loader mistakes Node for a browser when it finds a global fetch().
find_program(TURTLE_NODE node REQUIRED)
set(CMAKE_CROSSCOMPILING_EMULATOR "${TURTLE_NODE}" --require "${CMAKE_CURRENT_LIST_DIR}/without_fetch.cjs")

# Debian's Emscripten keeps the modules of its JavaScript optimiser where only Debian's own Node looks.
if(EXISTS /usr/share/nodejs/acorn)
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
endif()

# Emscripten writes CommonJS, and the project's own package.json says that .js files are modules.
file(WRITE "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/package.json" "{\"type\": \"commonjs\"}\n")
add_link_options(-sALLOW_MEMORY_GROWTH -sWASM_BIGINT)

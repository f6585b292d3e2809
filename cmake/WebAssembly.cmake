# What every WebAssembly program needs: settings that suit this Emscripten, and Node to run it.

include(ChooseEmscripten)
if(EMSCRIPTEN_VERSION VERSION_LESS TURTLE_OLDEST_EMSCRIPTEN)
  message(FATAL_ERROR "This is Emscripten ${EMSCRIPTEN_VERSION}; ${TURTLE_OLDEST_EMSCRIPTEN} is the oldest that works. "
                      "Run `tools/setup web`, and configure with --fresh.")
elseif(NOT EMSCRIPTEN_VERSION VERSION_EQUAL TURTLE_PINNED_EMSCRIPTEN)
  message(NOTICE "Note: this is Emscripten ${EMSCRIPTEN_VERSION}, and releases are built with "
                 "${TURTLE_PINNED_EMSCRIPTEN}. The pictures are the same; the download's size may differ.")
endif()

# The loader of 3.1.6 mistakes Node for a browser when it finds a global fetch().
find_program(TURTLE_NODE node REQUIRED)
set(CMAKE_CROSSCOMPILING_EMULATOR "${TURTLE_NODE}" --require "${CMAKE_CURRENT_LIST_DIR}/without_fetch.cjs")

# Debian's Emscripten keeps the modules of its JavaScript optimiser where only Debian's own Node looks.
if(EMSCRIPTEN_ROOT_PATH MATCHES "^/usr/share/")
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
endif()

# Emscripten writes CommonJS, and the project's own package.json says that .js files are modules.
file(WRITE "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/package.json" "{\"type\": \"commonjs\"}\n")
add_link_options(-sALLOW_MEMORY_GROWTH -sWASM_BIGINT)
if(EMSCRIPTEN_VERSION VERSION_EQUAL TURTLE_PINNED_EMSCRIPTEN)
  add_link_options(-Wno-version-check) # tools/setup gives conda-forge's package an older Binaryen than it expects
endif()
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  add_link_options(-sTOTAL_STACK=1MB)
else()
  add_link_options(-sSTACK_SIZE=1MB)
endif()

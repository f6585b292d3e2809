# Finds Emscripten, and hands over to its own toolchain file.

include("${CMAKE_CURRENT_LIST_DIR}/ChooseEmscripten.cmake")
if(NOT TURTLE_EMCC)
  turtle_choose_emscripten()
  if(NOT emcc)
    message(FATAL_ERROR "No Emscripten ${TURTLE_OLDEST_EMSCRIPTEN} or later was found. Run `tools/setup web`, install "
                        "${TURTLE_PINNED_EMSCRIPTEN} with emsdk, or set TURTLE_EMCC to the path of your emcc.")
  endif()
  set(TURTLE_EMCC "${emcc}" CACHE FILEPATH "Emscripten's compiler" FORCE)
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES TURTLE_EMCC)

turtle_find_emscripten_root("${TURTLE_EMCC}")
include("${emscriptenRoot}/cmake/Modules/Platform/Emscripten.cmake")

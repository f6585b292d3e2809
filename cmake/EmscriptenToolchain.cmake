# Finds Emscripten, from emsdk or from the system's packages, and hands over to its own toolchain file.

find_program(TURTLE_EMCC emcc HINTS "$ENV{EMSDK}/upstream/emscripten" NO_CMAKE_FIND_ROOT_PATH)
if(NOT TURTLE_EMCC)
  message(FATAL_ERROR "Emscripten was not found. Run tools/setup, or activate the version in emsdk-version.txt with emsdk.")
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES TURTLE_EMCC)

file(REAL_PATH "${TURTLE_EMCC}" emcc)
cmake_path(GET emcc PARENT_PATH emccFolder)
find_file(TURTLE_EMSCRIPTEN_TOOLCHAIN Emscripten.cmake HINTS "${emccFolder}" "${emccFolder}/../share/emscripten"
          PATH_SUFFIXES cmake/Modules/Platform REQUIRED NO_CMAKE_FIND_ROOT_PATH)
include("${TURTLE_EMSCRIPTEN_TOOLCHAIN}")

# Flags shared by every target, the dependencies included.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(TURTLE_WARNINGS -Wall -Wextra -Wshadow -Wno-missing-field-initializers)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Debug, or Checked for the sanitizers" FORCE)
endif()

find_program(TURTLE_CCACHE ccache)
if(TURTLE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_C_COMPILER_LAUNCHER "${TURTLE_CCACHE}")
  set(CMAKE_CXX_COMPILER_LAUNCHER "${TURTLE_CCACHE}")
endif()

# A fused multiply-add rounds differently, and every build must draw the same bytes.
add_compile_options(-ffp-contract=off)

# The inner loops get full optimisation. The rest is built for download size on the web, and for build time natively.
# The sources whose paths begin with one pattern are compiled together, so that they can be inlined into each other.
set(TURTLE_HOT_UNITS core/drawing/ "core/playback/(painter|picture_watch|overhang|measure|mark_reader|queries)"
                     core/languages/script/steps "core/languages/vm/(step|fast_ops|log)")
if(EMSCRIPTEN)
  set(TURTLE_RELEASE_FLAGS "-Oz -DNDEBUG")
  # Emscripten answers -Oz by turning inlining off, which makes C++ both larger and several times slower.
  add_compile_options(-finline-functions)
  # Every engine that has SIMD has the other three extensions.
  add_compile_options(-msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions;-fno-rtti>")
elseif(WIN32)
  set(TURTLE_RELEASE_FLAGS "-O2 -DNDEBUG")
  # The programs need no library that Windows 10 lacks.
  add_link_options(-static)
  add_compile_definitions(_WIN32_WINNT=0x0A00)
else()
  set(TURTLE_RELEASE_FLAGS "-O2 -DNDEBUG")
  # The installed library may be linked into someone's shared library.
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>")
endif()
set(CMAKE_C_FLAGS_RELEASE "${TURTLE_RELEASE_FLAGS}")
set(CMAKE_CXX_FLAGS_RELEASE "${TURTLE_RELEASE_FLAGS}")

if(CMAKE_BUILD_TYPE STREQUAL "Checked")
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS ${sanitizers})
  add_link_options(${sanitizers})
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Clang 14's shadow memory can collide with a position-independent program on kernels with wide address randomisation.
    add_link_options(-no-pie)
  endif()
endif()
if(TURTLE_BUILD_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

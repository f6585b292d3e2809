# tests/unit/AREA becomes the program test-AREA, and tests/fuzz/NAME_fuzzer.cpp the program NAME_fuzzer.
# test-languages also runs each file under tests/languages.

set(uiAreas editor session window)
set(nativeAreas files)

# embed_for_tests(TARGET NAME FOLDER GLOB...) gives TARGET the C++ function NAME, which returns the files that match.
# They are compiled in so that tests can read them in WebAssembly too. Their paths are relative to FOLDER.
function(embed_for_tests target name folder)
  list(TRANSFORM ARGN PREPEND "${folder}/")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${folder}" ${ARGN})
  list(TRANSFORM files REPLACE ".+" "\\0=${folder}/\\0")
  set(source "${PROJECT_BINARY_DIR}/generated/${name}.cpp")
  turtle_embed_files("${source}" "${PROJECT_SOURCE_DIR}/cmake/templates/test_files.cpp.in" ${files})
  set_property(SOURCE "${source}" PROPERTY COMPILE_DEFINITIONS "FUNCTION_NAME=${name}")
  target_sources(${target} PRIVATE "${source}")
endfunction()

if(TURTLE_BUILD_TESTS)
  add_library(turtle-test-support STATIC)
  embed_for_tests(turtle-test-support exampleFiles "${PROJECT_SOURCE_DIR}/www/examples" *)
  target_link_libraries(turtle-test-support PUBLIC turtle-core catch2)
  if(EMSCRIPTEN)
    # Linking unoptimised skips wasm-opt, which takes far longer than the tests do.
    target_link_options(turtle-test-support INTERFACE -O0 -sASSERTIONS=0 -sEXIT_RUNTIME -sENVIRONMENT=node)
  endif()

  file(GLOB_RECURSE areas CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/unit" unit/*.cpp)
  list(TRANSFORM areas REPLACE "/.*" "")
  list(REMOVE_DUPLICATES areas)
  if(NOT TURTLE_BUILD_UI)
    list(REMOVE_ITEM areas ${uiAreas})
  endif()
  if(EMSCRIPTEN)
    list(REMOVE_ITEM areas ${nativeAreas})
  endif()

  foreach(area IN LISTS areas)
    add_executable(test-${area})
    turtle_add_folder(test-${area} tests/unit/${area})
    if(area IN_LIST uiAreas)
      target_link_libraries(test-${area} PRIVATE turtle-ui)
    elseif(area IN_LIST nativeAreas)
      target_link_libraries(test-${area} PRIVATE turtle-files)
    endif()
    target_link_libraries(test-${area} PRIVATE turtle-test-support)
    # Under Node, Catch2 takes any output for a terminal, and its colours would hide the totals from the report.
    add_test(NAME ${area} COMMAND test-${area} --colour-mode none)
  endforeach()
  embed_for_tests(test-languages manualPages "${PROJECT_SOURCE_DIR}" docs/*.md)
  embed_for_tests(test-languages programFiles "${PROJECT_SOURCE_DIR}" tests/languages/*)

  if(CMAKE_BUILD_TYPE STREQUAL "Release")
    add_subdirectory(bench)
  endif()
endif()

file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzzer.cpp)
foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM fuzzer)
  if(TURTLE_BUILD_FUZZERS)
    add_executable(${fuzzer} "${source}")
    target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
  else()
    # Not built, but listed in compile_commands.json for the linter and for editors.
    add_library(${fuzzer} OBJECT EXCLUDE_FROM_ALL "${source}")
  endif()
  target_compile_options(${fuzzer} PRIVATE ${TURTLE_WARNINGS})
  target_link_libraries(${fuzzer} PRIVATE turtle-core)
endforeach()

# The programs behind tools/bench. They are built only when asked for by name.

function(turtle_add_benchmark target source)
  add_executable(${target} EXCLUDE_FROM_ALL ${source})
  target_compile_options(${target} PRIVATE ${TURTLE_WARNINGS})
  target_link_libraries(${target} PRIVATE turtle-core ${ARGN})
endfunction()

turtle_add_benchmark(bench-core core_bench.cpp)
if(EMSCRIPTEN)
  target_link_options(bench-core PRIVATE -O1 --profiling-funcs -sNODERAWFS -sEXIT_RUNTIME -sENVIRONMENT=node)
  return()
endif()

find_path(CAIRO_INCLUDE_DIR cairo.h PATH_SUFFIXES cairo)
find_library(CAIRO_LIBRARY cairo)
if(CAIRO_INCLUDE_DIR AND CAIRO_LIBRARY)
  turtle_add_benchmark(bench-cairo cairo_bench.cpp "${CAIRO_LIBRARY}")
  target_include_directories(bench-cairo SYSTEM PRIVATE "${CAIRO_INCLUDE_DIR}")
endif()

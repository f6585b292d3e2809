# How files become part of a target.

# A source named for a platform is built only there. One whose name begins with `posix` is for Linux and macOS.
if(WIN32)
  set(platform windows)
elseif(APPLE)
  set(platform macos)
else()
  set(platform linux)
endif()
set(TURTLE_PLATFORM ${platform} CACHE STRING "Whose sources and packaging to use. Linux can build those of macos, to test them.")

# turtle_add_folder(TARGET FOLDER) adds every .cpp file in and below FOLDER, given from the project's root.
# The files of one folder are compiled as one unit, so the standard headers are read once a folder. CMake's own unity
# mode would write absolute paths into the units, and two checkouts could then not share a compiler cache.
function(turtle_add_folder target root)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/${root}/*.cpp")
  set(units "")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH unit)
    cmake_path(GET source STEM stem)
    if(stem MATCHES "^(linux|macos|windows)$")
      if(NOT stem STREQUAL TURTLE_PLATFORM)
        continue()
      endif()
      string(APPEND unit "/${stem}") # apart, since windows.h defines many ordinary words as macros
    elseif(WIN32 AND stem MATCHES "^posix")
      continue()
    endif()
    foreach(pattern IN LISTS TURTLE_HOT_UNITS)
      if(source MATCHES "^${pattern}")
        string(MAKE_C_IDENTIFIER "${pattern}" name)
        set(unit "hot/${name}")
      endif()
    endforeach()
    list(APPEND units "${unit}")
    string(APPEND "includes_${unit}" "#include \"${source}\"  // NOLINT(bugprone-suspicious-include)\n")
  endforeach()
  list(REMOVE_DUPLICATES units)

  foreach(unit IN LISTS units)
    set(path "${PROJECT_BINARY_DIR}/units/${unit}.cpp")
    file(CONFIGURE OUTPUT "${path}" CONTENT "${includes_${unit}}" @ONLY)
    target_sources(${target} PRIVATE "${path}")
    if(unit MATCHES "^hot/")
      set_property(SOURCE "${path}" PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3>")
    endif()
  endforeach()
  target_compile_options(${target} PRIVATE ${TURTLE_WARNINGS})
endfunction()

# turtle_embed_files(OUTPUT TEMPLATE NAME=PATH...) generates the source OUTPUT from TEMPLATE, in which @FILES@ stands
# for a list of {name, bytes} initialisers.
function(turtle_embed_files output template)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/EmbedFiles.cmake")
  list(TRANSFORM ARGN REPLACE "^[^=]*=(.*)" "\\1" OUTPUT_VARIABLE paths)
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${output}" "-DTEMPLATE=${template}" "-DENTRIES=${ARGN}" -P "${script}"
    DEPENDS "${script}" "${template}" ${paths}
    VERBATIM)
endfunction()

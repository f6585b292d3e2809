# How files become part of a target.

# turtle_add_folder(TARGET FOLDER) adds every .cpp file in and below FOLDER, given from the project's root.
# The files of one folder are compiled as one unit, so the standard headers are read once a folder. CMake's own unity
# mode would write absolute paths into the units, and two checkouts could then not share a compiler cache.
function(turtle_add_folder target root)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/${root}/*.cpp")
  set(folders "")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    list(APPEND folders "${folder}")
    string(APPEND "includes_${folder}" "#include \"${source}\"  // NOLINT(bugprone-suspicious-include)\n")
  endforeach()
  list(REMOVE_DUPLICATES folders)

  foreach(folder IN LISTS folders)
    set(unit "${PROJECT_BINARY_DIR}/units/${folder}.cpp")
    file(CONFIGURE OUTPUT "${unit}" CONTENT "${includes_${folder}}" @ONLY)
    target_sources(${target} PRIVATE "${unit}")
    if(folder IN_LIST TURTLE_HOT_FOLDERS)
      set_property(SOURCE "${unit}" PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3>")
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

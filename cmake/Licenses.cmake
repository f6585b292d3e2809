# turtle_collect_licenses(OUTPUT) writes one text file with the project's licence and that of every library and font
# that this configuration builds into a program.

function(turtle_collect_licenses output)
  set(entries "Turtle Playground=${PROJECT_SOURCE_DIR}/LICENSE" "fast_float=${fast_float_SOURCE_DIR}/LICENSE-MIT"
              "RapidJSON=${rapidjson_SOURCE_DIR}/license.txt" "LodePNG=${lodepng_SOURCE_DIR}/LICENSE"
              "zlib=${zlib_SOURCE_DIR}/LICENSE" "cgif=${cgif_SOURCE_DIR}/LICENSE")
  if(TURTLE_BUILD_CLI)
    list(APPEND entries "CLI11=${cli11_SOURCE_DIR}/LICENSE")
  endif()
  if(sdl2_SOURCE_DIR)
    list(APPEND entries "SDL=${sdl2_SOURCE_DIR}/LICENSE.txt")
  endif()
  if(MINGW)
    # Its C and thread libraries are linked in.
    find_file(TURTLE_MINGW_LICENSE copyright PATHS /usr/share/doc/mingw-w64-common NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    if(TURTLE_MINGW_LICENSE)
      list(APPEND entries "MinGW-w64=${TURTLE_MINGW_LICENSE}")
    endif()
  endif()
  if(EMSCRIPTEN)
    list(APPEND entries "fflate=${PROJECT_SOURCE_DIR}/node_modules/fflate/LICENSE")
  endif()
  if(imgui_SOURCE_DIR)
    list(APPEND entries "Dear ImGui=${imgui_SOURCE_DIR}/LICENSE.txt"
         "The fonts Inter and JetBrains Mono=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/packaging/font-license.txt")
  endif()

  string(REPEAT "=" 80 rule)
  set(text "")
  foreach(entry IN LISTS entries)
    string(REGEX MATCH "^([^=]*)=(.*)" entry "${entry}")
    file(READ "${CMAKE_MATCH_2}" license)
    string(APPEND text "${rule}\n${CMAKE_MATCH_1}\n${rule}\n\n${license}\n")
  endforeach()
  file(CONFIGURE OUTPUT "${output}" CONTENT "@text@" @ONLY)
endfunction()

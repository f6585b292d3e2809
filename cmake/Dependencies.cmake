# Every third-party C and C++ library: where it comes from, and the target it is built as.

include(Fetch)

turtle_dependency(fast_float GITHUB fastfloat/fast_float TAG v8.0.0 DEBIAN fast-float/trixie
                  SHA256 f312f2dc34c61e665f4b132c0307d6f70ad9420185fa831911bc24408acf625d)
# RapidJSON is old, but `ludus` needs the place of each value, also in broken JSON, and a small download. In WebAssembly
# it takes 3 kB gzipped. nlohmann/json 3.11 takes 16 kB and is 9 times slower. yyjson 0.10 is 3 times faster, but takes
# 7 kB, and gives no places, and no values after an error. Debian has no newer RapidJSON.
turtle_dependency(rapidjson GITHUB Tencent/rapidjson TAG v1.1.0 DEBIAN rapidjson/bookworm
                  SHA256 92aa6402743012e5f2c3db17def1ff5273df4f3ca7a8f8ed9f1041d392c14ce7)
add_library(turtle-parsers INTERFACE)
target_include_directories(turtle-parsers SYSTEM INTERFACE "${fast_float_SOURCE_DIR}/include"
                                                           "${rapidjson_SOURCE_DIR}/include")

# zlib compresses, LodePNG reads PNG files and inflates links, and cgif writes GIF files. These objects go into
# turtle-core, so the installed library needs no other.
turtle_dependency(zlib GITHUB madler/zlib TAG v1.3.1 DEBIAN zlib/trixie
                  SHA256 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb)
turtle_dependency(lodepng GITHUB lvandeve/lodepng TAG c45ed79 DEBIAN lodepng/trixie
                  SHA256 c94bdbf911d886c173401a84d0298ef69cbd6b452210a47c0db1f904db4ece7d)
turtle_dependency(cgif GITHUB dloebl/cgif TAG v0.5.0 DEBIAN cgif/trixie
                  SHA256 d6cb312c7da2c6c9f310811aa3658120c0316ba130c48a012e7baf3698920fe9)

# A copy of zlib whose symbols begin with turtle_z_, so that a program can link its own zlib too, prefixed or not.
set(zlibDir "${PROJECT_BINARY_DIR}/zlib")
file(GLOB zlibFiles "${zlib_SOURCE_DIR}/*.[ch]")
file(COPY ${zlibFiles} DESTINATION "${zlibDir}" PATTERN zconf.h EXCLUDE)
file(READ "${zlib_SOURCE_DIR}/zconf.h" zconf)
string(REGEX REPLACE "(define [A-Za-z0-9_]+  +)z_" "\\1turtle_z_" zconf "${zconf}")
string(REPLACE "turtle_z_deflateInit2\n" "z_deflateInit2\n" zconf "${zconf}") # a macro of zlib.h, not a symbol
file(CONFIGURE OUTPUT "${zlibDir}/zconf.h" @ONLY
     CONTENT "#define Z_PREFIX\n#define ZLIB_CONST\n#define z_errmsg turtle_z_errmsg\n@zconf@")
set(zlibSources adler32 crc32 deflate trees zutil)
list(TRANSFORM zlibSources REPLACE ".+" "${zlibDir}/\\0.c")

add_library(turtle-codecs OBJECT ${zlibSources} "${lodepng_SOURCE_DIR}/lodepng.cpp" "${cgif_SOURCE_DIR}/src/cgif.c"
                                 "${cgif_SOURCE_DIR}/src/cgif_raw.c")
target_include_directories(turtle-codecs SYSTEM PUBLIC "${zlibDir}" "${lodepng_SOURCE_DIR}" "${cgif_SOURCE_DIR}/inc")
target_compile_definitions(
  turtle-codecs
  PUBLIC LODEPNG_NO_COMPILE_DISK LODEPNG_NO_COMPILE_CPP LODEPNG_NO_COMPILE_ANCILLARY_CHUNKS
         LODEPNG_NO_COMPILE_ERROR_TEXT LODEPNG_NO_COMPILE_ENCODER LODEPNG_NO_COMPILE_CRC lodepng_crc32=turtle_lodepng_crc32
  # The browser computes the CRC tables at their first use, and so need not download them.
  PRIVATE NO_GZIP $<$<BOOL:${EMSCRIPTEN}>:DYNAMIC_CRC_TABLE>)

# The web build only lists the command line's sources, for editors.
if(TURTLE_BUILD_CLI OR EMSCRIPTEN)
  turtle_dependency(cli11 GITHUB CLIUtils/CLI11 TAG v2.4.1 DEBIAN cli11/trixie
                    SHA256 0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292)
  add_library(cli11 STATIC EXCLUDE_FROM_ALL "${cli11_SOURCE_DIR}/src/Precompile.cpp")
  target_include_directories(cli11 SYSTEM PUBLIC "${cli11_SOURCE_DIR}/include")
  target_compile_definitions(cli11 PUBLIC CLI11_COMPILE)
  target_compile_options(cli11 PRIVATE -Og)
endif()

# turtle_without_calls(LIST SOURCE CALL...) appends to LIST a copy of SOURCE in which each statement CALL is empty.
function(turtle_without_calls list source)
  file(READ "${source}" text)
  foreach(call IN LISTS ARGN)
    string(REPLACE " ${call};" " {}" text "${text}")
  endforeach()
  cmake_path(GET source FILENAME name)
  set(copy "${PROJECT_BINARY_DIR}/generated/${name}")
  file(WRITE "${copy}.new" "${text}")
  file(COPY_FILE "${copy}.new" "${copy}" ONLY_IF_DIFFERENT)
  set(${list} ${${list}} "${copy}" PARENT_SCOPE)
endfunction()

if(TURTLE_BUILD_UI)
  if(EMSCRIPTEN OR WIN32 OR APPLE)
    turtle_dependency(sdl2 GITHUB libsdl-org/SDL TAG release-2.26.5 DEBIAN libsdl2/bookworm
                      SHA256 b3f2c822151804125d08db94c65852f711c2e5df2145a59da120748dc32eb9c3)
  endif()
  if(EMSCRIPTEN)
    include(SdlForWeb)
  elseif(WIN32 OR APPLE)
    include(SdlForDesktop)
  else()
    find_package(SDL2 2.0.18 REQUIRED)
  endif()

  turtle_dependency(imgui GITHUB ocornut/imgui TAG v1.90.1 DEBIAN imgui/trixie
                    SHA256 ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c)
  set(imguiSources imgui_tables imgui_widgets misc/cpp/imgui_stdlib backends/imgui_impl_sdl2
                   backends/imgui_impl_sdlrenderer2)
  list(TRANSFORM imguiSources REPLACE ".+" "${imgui_SOURCE_DIR}/\\0.cpp")
  # This version has no switch for its own font or its .ini files. Without these calls, the linker leaves both out.
  turtle_without_calls(imguiSources "${imgui_SOURCE_DIR}/imgui_draw.cpp" "AddFontDefault()")
  turtle_without_calls(imguiSources "${imgui_SOURCE_DIR}/imgui.cpp" "AddSettingsHandler(&ini_handler)"
                       "TableSettingsAddSettingsHandler()")
  add_library(imgui STATIC ${imguiSources})
  target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends"
                                                 "${imgui_SOURCE_DIR}/misc/cpp")
  target_compile_definitions(imgui PUBLIC IMGUI_DEFINE_MATH_OPERATORS= IMGUI_DISABLE_DEBUG_TOOLS
                             IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS
                             IMGUI_USE_WCHAR32 ImDrawIdx=unsigned)
  target_link_libraries(imgui PUBLIC SDL2::SDL2)
endif()

if(TURTLE_BUILD_TESTS)
  turtle_dependency(catch2 GITHUB catchorg/Catch2 TAG v3.7.1 DEBIAN catch2/trixie
                    SHA256 c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c)
  # The one-file distribution, main() included, builds in a tenth of the time of the hundred separate files.
  set(CATCH_CONFIG_DEFAULT_REPORTER console)
  set(CATCH_CONFIG_CONSOLE_WIDTH 120)
  configure_file("${catch2_SOURCE_DIR}/src/catch2/catch_user_config.hpp.in" catch2/include/catch2/catch_user_config.hpp)
  add_library(catch2 STATIC "${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp")
  target_include_directories(catch2 SYSTEM INTERFACE "${catch2_SOURCE_DIR}/src" "${PROJECT_BINARY_DIR}/catch2/include")
  target_compile_options(catch2 PUBLIC -O0)
  if(EMSCRIPTEN)
    target_compile_definitions(catch2 PUBLIC CATCH_CONFIG_NO_POSIX_SIGNALS)
  endif()
endif()

# Their warnings are not ours to mend, and each new compiler has more of them.
foreach(library turtle-codecs cli11 imgui catch2)
  if(TARGET ${library})
    target_compile_options(${library} PRIVATE -w)
  endif()
endforeach()

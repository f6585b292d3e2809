# SDL2 for WebAssembly. Its own CMake project spends minutes on checks whose answers SDL_config_emscripten.h holds.

set(sdlFolders
    . atomic cpuinfo events file joystick joystick/dummy loadso/dummy locale locale/emscripten misc misc/emscripten
    render render/opengles2 render/software stdlib thread thread/generic timer timer/unix video video/emscripten)
list(TRANSFORM sdlFolders REPLACE ".+" "${sdl2_SOURCE_DIR}/src/\\0/*.c")
file(GLOB sdlSources ${sdlFolders})

add_library(sdl2 STATIC ${sdlSources})
add_library(SDL2::SDL2 ALIAS sdl2)
target_include_directories(sdl2 SYSTEM PUBLIC "${sdl2_SOURCE_DIR}/include")
target_compile_options(sdl2 PRIVATE -w -include "${CMAKE_CURRENT_LIST_DIR}/sdl_web_config.h")
# Emscripten puts the headers of its own SDL 1 first on the include path unless it is told not to.
target_compile_options(sdl2 PUBLIC -sUSE_SDL=0)
target_link_options(sdl2 INTERFACE -sUSE_SDL=0)
# Without WebGL, every frame goes through these files.
list(FILTER sdlSources INCLUDE REGEX "/SDL_(triangle|blit_slow|fillrect)")
set_source_files_properties(${sdlSources} PROPERTIES COMPILE_OPTIONS -O2)

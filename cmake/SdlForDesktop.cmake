# SDL2 as a static library, for Windows and macOS, where a program must bring its own.

if(APPLE)
  enable_language(OBJC) # here, since the program that links those objects is in this folder
endif()
block()
  set(CMAKE_POLICY_DEFAULT_CMP0077 NEW) # these variables win over SDL's options
  set(CMAKE_POLICY_VERSION_MINIMUM 3.5) # CMake 4 refuses SDL's older minimum
  set(CMAKE_WARN_DEPRECATED OFF)
  set(CMAKE_MESSAGE_LOG_LEVEL WARNING)
  set(SDL2_DISABLE_INSTALL ON)
  set(SDL2_DISABLE_SDL2MAIN ON)
  set(SDL2_DISABLE_UNINSTALL ON)
  foreach(part SHARED TEST AUDIO JOYSTICK HAPTIC HIDAPI POWER SENSOR VULKAN OPENGLES XINPUT)
    set(SDL_${part} OFF)
  endforeach()
  add_subdirectory("${sdl2_SOURCE_DIR}" sdl2 EXCLUDE_FROM_ALL SYSTEM)
endblock()
target_compile_options(SDL2-static PRIVATE -w -O1)
target_compile_definitions(SDL2-static INTERFACE SDL_MAIN_HANDLED)

cmake_minimum_required(VERSION 3.25)
project(
  TurtlePlayground
  VERSION 0.1.0
  DESCRIPTION "A turtle-graphics playground and time-travel debugger for five teaching languages"
  LANGUAGES C CXX)

option(TURTLE_BUILD_UI "Build the interface, which needs SDL2, Dear ImGui and the fonts" ON)
option(TURTLE_BUILD_CLI "Build the command line" ON)
option(TURTLE_BUILD_TESTS "Build the unit tests" ${PROJECT_IS_TOP_LEVEL})
option(TURTLE_BUILD_FUZZERS "Link the fuzzers with libFuzzer (Clang only)" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Compiler)
if(EMSCRIPTEN)
  include(WebAssembly)
  set(TURTLE_BUILD_CLI OFF)
endif()
include(Dependencies)
include(Sources)

configure_file(cmake/templates/version.hpp.in generated/core/version.hpp @ONLY)

add_library(turtle-core STATIC $<TARGET_OBJECTS:turtle-codecs>)
turtle_add_folder(turtle-core core)
target_compile_features(turtle-core PUBLIC cxx_std_20)
target_include_directories(
  turtle-core
  PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>"
         "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/generated>")
target_link_libraries(turtle-core PUBLIC "$<BUILD_INTERFACE:turtle-codecs>" "$<BUILD_INTERFACE:turtle-parsers>")

if(NOT EMSCRIPTEN)
  add_library(turtle-files STATIC)
  turtle_add_folder(turtle-files shell/files)
  target_link_libraries(turtle-files PUBLIC turtle-core)
endif()

if(TURTLE_BUILD_CLI)
  add_executable(turtle)
  turtle_add_folder(turtle shell/cli)
  target_link_libraries(turtle PRIVATE turtle-core turtle-files cli11)
endif()

if(TURTLE_BUILD_UI)
  include(Resources)
  add_library(turtle-ui STATIC "${TURTLE_RESOURCES_SOURCE}")
  turtle_add_folder(turtle-ui shell/ui)
  target_link_libraries(turtle-ui PUBLIC turtle-core imgui)

  if(EMSCRIPTEN)
    include(Site)
    # Not built, but listed so that an editor understands these sources too after the web build alone.
    add_library(turtle-native-sources OBJECT EXCLUDE_FROM_ALL)
    foreach(folder shell/cli shell/desktop shell/files tests/unit/files)
      turtle_add_folder(turtle-native-sources ${folder})
    endforeach()
    target_compile_options(turtle-native-sources PRIVATE -fexceptions -frtti)
    target_link_libraries(turtle-native-sources PRIVATE turtle-ui cli11 $<TARGET_NAME_IF_EXISTS:catch2>)
  else()
    find_package(Threads REQUIRED)
    add_executable(turtle-playground WIN32)
    turtle_add_folder(turtle-playground shell/desktop)
    target_link_libraries(turtle-playground PRIVATE turtle-ui turtle-files Threads::Threads
                                                    "$<$<PLATFORM_ID:Windows>:comdlg32;dwmapi>")
  endif()
endif()

if(TURTLE_BUILD_TESTS OR TURTLE_BUILD_FUZZERS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(TURTLE_BUILD_CLI)
  include(Install)
endif()

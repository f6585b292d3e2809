# What `cmake --install` copies and `cpack` packs: the programs, the site, the examples and the licences.

include(Licenses)

set(packaging "${CMAKE_CURRENT_LIST_DIR}/packaging")
set(generated "${PROJECT_BINARY_DIR}/packaging")
set(TURTLE_SITE_DIR "${PROJECT_SOURCE_DIR}/build/web/site" CACHE PATH "The built site, which is installed if it is there")
set(programs turtle)
if(TARGET turtle-playground)
  list(APPEND programs turtle-playground)
endif()
turtle_collect_licenses("${generated}/copyright")
add_library(Turtle::core ALIAS turtle-core)

if(WIN32)
  include(InstallWindows)
else()
  include(InstallUnix)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_SOURCE_GENERATOR "")
  set(CPACK_PACKAGE_NAME turtle-playground)
  set(CPACK_PACKAGE_CONTACT "The Turtle Playground authors" CACHE STRING "The package's maintainer: Name <address>")
  set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
  set(CPACK_STRIP_FILES ON)
  include(CPack)
endif()

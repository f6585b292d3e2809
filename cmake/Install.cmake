# What `cmake --install` copies and `cpack` packs: the programs, the library, the manual pages, the site and the licences.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(Licenses)

set(packaging "${CMAKE_CURRENT_LIST_DIR}/packaging")
set(generated "${PROJECT_BINARY_DIR}/packaging")
set(TURTLE_SITE_DIR "${PROJECT_SOURCE_DIR}/build/web/site" CACHE PATH "The built site, which is installed if it is there")

function(turtle_install_program name)
  install(TARGETS ${name})
  configure_file("${packaging}/${name}.1.in" "${generated}/${name}.1" @ONLY)
  install(FILES "${generated}/${name}.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endfunction()

turtle_install_program(turtle)
if(TARGET turtle-playground)
  turtle_install_program(turtle-playground)
  install(FILES "${packaging}/turtle-playground.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES "${packaging}/turtle-playground.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
  install(FILES "${PROJECT_SOURCE_DIR}/www/app/icon.svg" RENAME turtle-playground.svg
          DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()

install(DIRECTORY "${TURTLE_SITE_DIR}/" DESTINATION "${CMAKE_INSTALL_DATADIR}/turtle-playground/site" OPTIONAL)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/www/examples" DESTINATION "${CMAKE_INSTALL_DATADIR}/turtle-playground")
turtle_collect_licenses("${generated}/copyright")
install(FILES "${generated}/copyright" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/turtle-playground")

# find_package(Turtle) gives Turtle::core. Only core/include is installed, so only that is promised.
add_library(Turtle::core ALIAS turtle-core)
set_target_properties(turtle-core PROPERTIES EXPORT_NAME core)
set(packageDir "${CMAKE_INSTALL_LIBDIR}/cmake/Turtle")
install(TARGETS turtle-core EXPORT Turtle INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/core/include/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT Turtle NAMESPACE Turtle:: FILE TurtleConfig.cmake DESTINATION "${packageDir}")
write_basic_package_version_file("${generated}/TurtleConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES "${generated}/TurtleConfigVersion.cmake" DESTINATION "${packageDir}")

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_NAME turtle-playground)
set(CPACK_PACKAGE_CONTACT "The Turtle Playground authors" CACHE STRING "The package's maintainer: Name <address>")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PRE_BUILD_SCRIPTS "${packaging}/CompressManPages.cmake")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Runs, draws, compares and converts programs in binary, hex, vm, script and ludus,
on the command line, on the desktop and as a static web site. Includes the core
as a C++ library for CMake.")
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(TARGET turtle-playground)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "zenity | kdialog, xdg-utils, xclip | wl-clipboard, libpangocairo-1.0-0")
endif()
include(CPack)

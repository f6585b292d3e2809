# Linux and macOS get the usual folders under a prefix, with the library and the manual pages. Linux packs them as a
# Debian package. macOS packs them in an archive, beside an application bundle.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

foreach(name IN LISTS programs)
  configure_file("${packaging}/${name}.1.in" "${generated}/${name}.1" @ONLY)
  install(FILES "${generated}/${name}.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endforeach()
install(TARGETS turtle)

set(siteDestination "${CMAKE_INSTALL_DATADIR}/turtle-playground/site")
if(TARGET turtle-playground AND TURTLE_PLATFORM STREQUAL "macos")
  set(contents "Turtle Playground.app/Contents")
  set(siteDestination "${contents}/Resources/site")
  configure_file("${packaging}/Info.plist.in" "${generated}/Info.plist" @ONLY)
  install(TARGETS turtle-playground DESTINATION "${contents}/MacOS")
  install(FILES "${generated}/Info.plist" DESTINATION "${contents}")
  install(FILES "${packaging}/icon.icns" "${generated}/copyright" DESTINATION "${contents}/Resources")
elseif(TARGET turtle-playground)
  install(TARGETS turtle-playground)
  install(FILES "${packaging}/turtle-playground.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES "${packaging}/turtle-playground.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
  install(FILES "${PROJECT_SOURCE_DIR}/www/app/icon.svg" RENAME turtle-playground.svg
          DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()

install(DIRECTORY "${TURTLE_SITE_DIR}/" DESTINATION "${siteDestination}" OPTIONAL)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/www/examples" DESTINATION "${CMAKE_INSTALL_DATADIR}/turtle-playground")
install(FILES "${generated}/copyright" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/turtle-playground")

# find_package(Turtle) gives Turtle::core. Only core/include is installed, so only that is promised.
set_target_properties(turtle-core PROPERTIES EXPORT_NAME core)
set(packageDir "${CMAKE_INSTALL_LIBDIR}/cmake/Turtle")
install(TARGETS turtle-core EXPORT Turtle INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/core/include/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT Turtle NAMESPACE Turtle:: FILE TurtleConfig.cmake DESTINATION "${packageDir}")
write_basic_package_version_file("${generated}/TurtleConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES "${generated}/TurtleConfigVersion.cmake" DESTINATION "${packageDir}")

if(TURTLE_PLATFORM STREQUAL "macos")
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME "turtle-playground-${PROJECT_VERSION}-macos")
  if(APPLE)
    set(CPACK_PRE_BUILD_SCRIPTS "${packaging}/SignBundle.cmake")
  endif()
  return()
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_PRE_BUILD_SCRIPTS "${packaging}/CompressManPages.cmake")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Runs, draws, compares and converts programs in binary, hex, vm, script and ludus,
on the command line, on the desktop and as a static web site. Includes the core
as a C++ library for CMake.")
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(TARGET turtle-playground)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "zenity | kdialog, xdg-utils, xclip | wl-clipboard, libpangocairo-1.0-0")
endif()

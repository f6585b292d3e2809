# Windows gets one folder that runs wherever it is unpacked, in a zip.

enable_language(RC)
foreach(name IN LISTS programs)
  configure_file("${packaging}/windows.rc.in" "${generated}/${name}.rc" @ONLY)
  set_property(SOURCE "${generated}/${name}.rc" PROPERTY OBJECT_DEPENDS "${packaging}/icon.ico" "${packaging}/windows.manifest")
  target_sources(${name} PRIVATE "${generated}/${name}.rc")
endforeach()

install(TARGETS ${programs} DESTINATION .)
install(DIRECTORY "${TURTLE_SITE_DIR}/" DESTINATION site OPTIONAL)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/www/examples" DESTINATION .)
install(FILES "${generated}/copyright" DESTINATION . RENAME licenses.txt)

set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME "turtle-playground-${PROJECT_VERSION}-windows")

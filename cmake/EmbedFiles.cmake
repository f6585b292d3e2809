# The build-time half of turtle_embed_files (Sources.cmake).

set(FILES "")
foreach(entry IN LISTS ENTRIES)
  string(REGEX MATCH "^([^=]*)=(.*)" entry "${entry}")
  set(name "${CMAKE_MATCH_1}")
  file(SIZE "${CMAKE_MATCH_2}" size)
  file(READ "${CMAKE_MATCH_2}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND FILES "    {\"${name}\", {\"${bytes}\", ${size}}},\n")
endforeach()
configure_file("${TEMPLATE}" "${OUTPUT}" @ONLY)
file(TOUCH "${OUTPUT}")

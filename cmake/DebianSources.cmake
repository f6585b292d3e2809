# Fetches upstream tarballs from Debian's source packages, through the mirror that apt already uses.
# apt's state for this is kept under TURTLE_DEPS_DIR, so it needs no root and leaves the system's set-up alone.

set(TURTLE_APT_DIR "${TURTLE_DEPS_DIR}/apt")
set(TURTLE_APT
    apt-get -qq -o Acquire::Retries=3 -o Debug::NoLocking=1 -o Dir::Etc::sourceparts=-
    -o "Dir::Etc::sourcelist=${TURTLE_APT_DIR}/sources.list" -o "Dir::State::lists=${TURTLE_APT_DIR}/lists"
    -o "Dir::Cache=${TURTLE_APT_DIR}/cache")

function(turtle_update_source_lists)
  get_property(updated GLOBAL PROPERTY TURTLE_SOURCE_LISTS_UPDATED)
  if(updated)
    return()
  endif()
  execute_process(COMMAND apt-get indextargets --no-release-info --format "$(RELEASE) $(REPO_URI)"
                  OUTPUT_VARIABLE repositories COMMAND_ERROR_IS_FATAL ANY)
  if(NOT repositories MATCHES "(^|\n)(bookworm|trixie|oldstable|stable)-updates ([^\n]+)"
     AND NOT repositories MATCHES "(^|\n)(bookworm|trixie|oldstable|stable) ([^\n]+)")
    message(FATAL_ERROR "apt knows no Debian mirror. Configure with -DTURTLE_DEBIAN_SOURCES=OFF to fetch with git.")
  endif()
  set(entry "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${CMAKE_MATCH_3}")
  file(MAKE_DIRECTORY "${TURTLE_APT_DIR}/lists/partial" "${TURTLE_APT_DIR}/cache/archives/partial")
  file(WRITE "${TURTLE_APT_DIR}/sources.list" "${entry} bookworm main\n${entry} trixie main\n")
  execute_process(COMMAND ${TURTLE_APT} update RESULT_VARIABLE failed ERROR_VARIABLE errors)
  if(failed)
    message(FATAL_ERROR "Could not read Debian's list of source packages:\n${errors}")
  endif()
  set_property(GLOBAL PROPERTY TURTLE_SOURCE_LISTS_UPDATED TRUE)
endfunction()

# Leaves the upstream sources of PACKAGE (NAME/SUITE) in DESTINATION, unless the pinned ones are there already.
function(turtle_fetch_debian_source package sha256 destination)
  file(LOCK "${TURTLE_DEPS_DIR}" DIRECTORY GUARD FUNCTION)
  set(stamp "${destination}/.${sha256}")
  if(EXISTS "${stamp}")
    return()
  endif()

  message(STATUS "Fetching the Debian source package ${package}")
  turtle_update_source_lists()
  set(scratch "${TURTLE_DEPS_DIR}/download")
  file(REMOVE_RECURSE "${scratch}")
  file(MAKE_DIRECTORY "${scratch}")
  execute_process(COMMAND ${TURTLE_APT} source --download-only --tar-only "${package}"
                  WORKING_DIRECTORY "${scratch}" OUTPUT_QUIET ERROR_VARIABLE errors)
  file(GLOB tarball "${scratch}/*.orig.tar.?z")
  if(NOT tarball)
    message(FATAL_ERROR "Could not download ${package}:\n${errors}")
  endif()
  file(SHA256 "${tarball}" actual)
  if(NOT actual STREQUAL sha256)
    message(FATAL_ERROR "${tarball} has SHA-256 ${actual}, but cmake/Dependencies.cmake pins ${sha256}.")
  endif()

  file(ARCHIVE_EXTRACT INPUT "${tarball}" DESTINATION "${scratch}/unpacked")
  file(GLOB unpacked "${scratch}/unpacked/*")
  file(REMOVE_RECURSE "${destination}")
  file(MAKE_DIRECTORY "${TURTLE_DEPS_DIR}/src")
  file(RENAME "${unpacked}" "${destination}")
  file(REMOVE_RECURSE "${scratch}")
  file(TOUCH "${stamp}")
endfunction()

# Fetches upstream tarballs from Debian's source packages, through the mirror that apt already uses.
# apt's state for this is kept under TURTLE_DEPS_DIR, so it needs no root and leaves the system's set-up alone.

set(TURTLE_APT_DIR "${TURTLE_DEPS_DIR}/apt")
set(TURTLE_APT
    apt-get -qq -o Acquire::Retries=3 -o Debug::NoLocking=1 -o Dir::Etc::sourceparts=-
    -o "Dir::Etc::sourcelist=${TURTLE_APT_DIR}/sources.list" -o "Dir::State::lists=${TURTLE_APT_DIR}/lists"
    -o "Dir::Cache=${TURTLE_APT_DIR}/cache")

# Sets `mirrors` to the repositories that may be Debian's, the likeliest first. Other vendors call their suites `stable`
# or `bookworm` too. Only apt's downloaded lists tell them apart, and a new container has none; then the suite must do.
function(turtle_list_debian_mirrors)
  set(format --format "$(LABEL) $(RELEASE) $(COMPONENT) $(REPO_URI)")
  execute_process(COMMAND apt-get indextargets ${format} OUTPUT_VARIABLE known ERROR_QUIET)
  execute_process(COMMAND apt-get indextargets --no-release-info ${format} OUTPUT_VARIABLE configured ERROR_QUIET)
  string(REGEX MATCHALL "\nDebian [a-z-]+ main [^\n]+" mirrors "\n${known}")
  if(NOT mirrors)
    foreach(suite "[a-z]+-updates" "(bookworm|trixie|forky|sid)" "(oldstable|stable|testing|unstable)")
      string(REGEX MATCHALL " ${suite} main [^\n]+" found "${configured}")
      list(APPEND mirrors ${found})
    endforeach()
  endif()
  list(TRANSFORM mirrors REPLACE ".* main " "")
  list(REMOVE_DUPLICATES mirrors)
  return(PROPAGATE mirrors)
endfunction()

# Reads the lists of the first mirror that has any with Debian's signature. It may serve only one of the two suites.
function(turtle_update_source_lists)
  get_property(updated GLOBAL PROPERTY TURTLE_SOURCE_LISTS_ERRORS SET)
  if(updated)
    return()
  endif()
  set(errors "apt knows no Debian mirror.")
  turtle_list_debian_mirrors()
  foreach(mirror IN LISTS mirrors)
    set(entry "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror}")
    file(MAKE_DIRECTORY "${TURTLE_APT_DIR}/lists/partial" "${TURTLE_APT_DIR}/cache/archives/partial")
    file(WRITE "${TURTLE_APT_DIR}/sources.list" "${entry} bookworm main\n${entry} trixie main\n")
    execute_process(COMMAND ${TURTLE_APT} update OUTPUT_QUIET ERROR_VARIABLE errors)
    execute_process(COMMAND ${TURTLE_APT} indextargets --format "$(FILENAME)" OUTPUT_VARIABLE lists ERROR_QUIET)
    if(lists)
      break()
    endif()
  endforeach()
  set_property(GLOBAL PROPERTY TURTLE_SOURCE_LISTS_ERRORS "${errors}")
endfunction()

# Unpacks the upstream sources of PACKAGE (NAME/SUITE) into the empty FOLDER. Sets `fetchError`, empty on success.
function(turtle_fetch_debian_source package sha256 folder)
  turtle_update_source_lists()
  execute_process(COMMAND ${TURTLE_APT} source --download-only --tar-only "${package}"
                  WORKING_DIRECTORY "${folder}" OUTPUT_QUIET ERROR_VARIABLE errors)
  file(GLOB tarball "${folder}/*.orig.tar.?z")
  if(NOT tarball)
    get_property(listErrors GLOBAL PROPERTY TURTLE_SOURCE_LISTS_ERRORS)
    set(fetchError "The Debian source package ${package}: ${listErrors} ${errors}" PARENT_SCOPE)
    return()
  endif()
  file(SHA256 "${tarball}" actual)
  if(NOT actual STREQUAL sha256)
    set(fetchError "The Debian source package ${package} has SHA-256 ${actual}, not ${sha256}." PARENT_SCOPE)
    return()
  endif()
  file(ARCHIVE_EXTRACT INPUT "${tarball}" DESTINATION "${folder}/unpacked")
  set(fetchError "" PARENT_SCOPE)
endfunction()

# CPack runs this before it packs for macOS. Stripping breaks the linker's signatures, and an ARM Mac runs nothing
# unsigned. These signatures name nobody, so the first start still needs the user's consent.

file(GLOB_RECURSE programs LIST_DIRECTORIES true "${CPACK_TEMPORARY_DIRECTORY}/*")
list(FILTER programs INCLUDE REGEX "(\\.app|/bin/turtle)$")
execute_process(COMMAND codesign --force --sign - ${programs} COMMAND_ERROR_IS_FATAL ANY)

# Run by CPack on the staged files: Debian keeps manual pages compressed.

file(GLOB_RECURSE pages "${CPACK_TEMPORARY_DIRECTORY}/turtle*.1")
execute_process(COMMAND gzip -9n ${pages} COMMAND_ERROR_IS_FATAL ANY)

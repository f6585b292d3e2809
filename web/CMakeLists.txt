# The page calls the exported functions; there is no main().
target_link_options(turtle-web PRIVATE --no-entry -sINCOMING_MODULE_JS_API=canvas,instantiateWasm,printErr)
# These shrink the loader. Every supported browser has TextDecoder, SDL asks for GL errors only when debugging and
# needs no GL extension, and nothing requests full screen or a pointer lock.
target_link_options(turtle-web PRIVATE -sTEXTDECODER=2 -sGL_TRACK_ERRORS=0 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
                    -sGL_SUPPORT_SIMPLE_ENABLE_EXTENSIONS=0
                    -sHTML5_SUPPORT_DEFERRING_USER_SENSITIVE_REQUESTS=0)

# The C++ side of the bridge is generated when configuring, so that editors and linters find it without a build.
set(generator "${PROJECT_SOURCE_DIR}/tools/site/bridge.js")
set(generated "${PROJECT_BINARY_DIR}/generated/web/wasm")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${generator}" bridge/contract.ts)
execute_process(COMMAND "${TURTLE_NODE}" "${generator}" "${generated}" COMMAND_ERROR_IS_FATAL ANY)
target_sources(turtle-web PRIVATE "${generated}/contract.cpp")
# A new value of an enum must be given its name in the contract.
target_compile_options(turtle-web PRIVATE -Werror=switch)

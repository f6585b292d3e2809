# The page calls the exported functions; there is no main().
target_link_options(turtle-web PRIVATE --no-entry -sINCOMING_MODULE_JS_API=canvas,instantiateWasm,printErr
                    -sTOTAL_STACK=1MB)

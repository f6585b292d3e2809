# Generates TURTLE_RESOURCES_SOURCE, which holds the fonts and the examples behind turtle::ui::resource().

find_program(TURTLE_HB_SUBSET hb-subset REQUIRED DOC "HarfBuzz's font subsetter")

set(inter rsms/inter/v3.19/docs/font-files)
turtle_find_font(TURTLE_FONT_UI APT fonts-inter GITHUB ${inter}/Inter-Regular.otf)
turtle_find_font(TURTLE_FONT_UI_BOLD APT fonts-inter GITHUB ${inter}/Inter-SemiBold.otf)
turtle_find_font(TURTLE_FONT_MONO APT fonts-jetbrains-mono
                 GITHUB JetBrains/JetBrainsMono/v2.242/fonts/ttf/JetBrainsMono-Regular.ttf)

# Embeds the characters UNICODES of the file FONT as fonts/NAME.ttf, with only the tables that ImGui reads.
function(turtle_add_font name font unicodes)
  set(subset "${PROJECT_BINARY_DIR}/generated/${name}.ttf")
  add_custom_command(
    OUTPUT "${subset}"
    COMMAND "${TURTLE_HB_SUBSET}" "${font}" "--output-file=${subset}" "--unicodes=${unicodes}"
            --no-hinting --desubroutinize --layout-features= --drop-tables+=GSUB,GPOS,GDEF,STAT,FFTM,kern,gasp,meta
            --name-IDs=0,1,2,13,14 --notdef-outline
    DEPENDS "${font}"
    VERBATIM)
  set(resources ${resources} "fonts/${name}.ttf=${subset}" PARENT_SCOPE)
endfunction()

set(latin 20-7E,A0-17F,218-21B)
set(greek 386,388-38A,38C,38E-3A1,3A3-3CE)
set(cyrillic 400-45F,490-491)
set(punctuation 2013-2014,2018-201A,201C-201E,2022,2026,2039-203A,20AC,2212)
set(symbols 2190-2193,21B5,21E7,2248,2260,2264-2265,2318,2325,2713,FFFD)

set(resources "")
turtle_add_font(ui "${TURTLE_FONT_UI}" ${latin},${greek},${cyrillic},${punctuation},${symbols})
turtle_add_font(ui-bold "${TURTLE_FONT_UI_BOLD}" 20-7E,A0-FF,${punctuation})
turtle_add_font(mono "${TURTLE_FONT_MONO}" ${latin},${greek},${cyrillic},${punctuation},${symbols})
if(NOT EMSCRIPTEN)
  list(APPEND resources "icon.png=${PROJECT_SOURCE_DIR}/www/icons/192.png")
endif()
file(GLOB_RECURSE examples CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/www/examples" www/examples/*)
foreach(example IN LISTS examples)
  list(APPEND resources "examples/${example}=${PROJECT_SOURCE_DIR}/www/examples/${example}")
endforeach()

set(TURTLE_RESOURCES_SOURCE "${PROJECT_BINARY_DIR}/generated/resources.cpp")
turtle_embed_files("${TURTLE_RESOURCES_SOURCE}" "${CMAKE_CURRENT_LIST_DIR}/templates/resources.cpp.in" ${resources})

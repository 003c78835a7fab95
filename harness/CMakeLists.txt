include(../cmake/Embed.cmake)
find_package(benchmark 1.7 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_path(JANSSON_INCLUDE_DIR jansson.h REQUIRED)
find_library(JANSSON_LIBRARY jansson REQUIRED)

# Everything but the command line, so that tests link the same code as the program.
set(room_sources "")
set(room_assets "")
set(room_scripts "")
foreach(room generators plots harness/support harness/formats harness/measure harness/analysis
             harness/lessons)
  set(folder "${PROJECT_SOURCE_DIR}/${room}")
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.c" "${folder}/*.cc")
  file(GLOB_RECURSE assets CONFIGURE_DEPENDS "${folder}/assets/*")
  file(GLOB script CONFIGURE_DEPENDS "${folder}/room.cmake")
  list(APPEND room_sources ${sources})
  list(APPEND room_assets ${assets})
  list(APPEND room_scripts ${script})
endforeach()

file(GLOB cli_assets CONFIGURE_DEPENDS cli/assets/*)
add_library(rooms STATIC ${room_sources})
lcabench_embed(rooms embedded_assets "${PROJECT_SOURCE_DIR}" ${room_assets} ${cli_assets})
target_include_directories(rooms PUBLIC "${PROJECT_SOURCE_DIR}" .)
target_include_directories(rooms SYSTEM PUBLIC "${JANSSON_INCLUDE_DIR}")
target_link_libraries(rooms PUBLIC lca_instrumented lca benchmark::benchmark ZLIB::ZLIB Iconv::Iconv
                                   "${JANSSON_LIBRARY}" m ${CMAKE_DL_LIBS})
# A room's own build steps, such as generated sources.
foreach(script IN LISTS room_scripts)
  include("${script}")
endforeach()

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(lcabench ${cli_sources})
target_link_libraries(lcabench PRIVATE rooms)
set_target_properties(lcabench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# new-plugin's build line finds the headers beside the program.
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/algorithms/include" "${PROJECT_BINARY_DIR}/include" SYMBOLIC)

# The man page and the completions come from the same tables as --help.
foreach(page IN ITEMS "man;lcabench.1" "bash;lcabench.bash")
  list(GET page 0 format)
  list(GET page 1 file)
  add_custom_command(TARGET lcabench POST_BUILD
    COMMAND lcabench manual --to ${format} > "${PROJECT_BINARY_DIR}/${file}"
    BYPRODUCTS "${PROJECT_BINARY_DIR}/${file}" VERBATIM)
endforeach()

# lcabench_embed(<target> <table> <base directory> <file>...) compiles files into <target> as the
# array `const asset <table>[]` (see support/assets.h), each named by its path below the base.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(lcabench_embed target table base)
    set(output "${CMAKE_CURRENT_BINARY_DIR}/${table}.c")
    add_custom_command(
      OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" "-DTABLE=${table}" "-DBASE=${base}" "-DFILES=${ARGN}"
              "-DOUTPUT=${output}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      DEPENDS ${ARGN} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Embedding ${table}"
      VERBATIM)
    target_sources(${target} PRIVATE "${output}")
  endfunction()
  return()
endif()

set(arrays "")
set(rows "")
set(number 0)
foreach(path IN LISTS FILES)
  file(RELATIVE_PATH name "${BASE}" "${path}")
  file(READ "${path}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char file${number}[] = {${bytes}0};\n")
  string(APPEND rows "{\"${name}\", (const char *)file${number}},\n")
  math(EXPR number "${number} + 1")
endforeach()
file(WRITE "${OUTPUT}"
     "#include \"support/assets.h\"\n${arrays}const asset ${TABLE}[] = {\n${rows}{0, 0}};\n")

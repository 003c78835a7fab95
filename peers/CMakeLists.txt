# sdsl is under the GPL, so this plug-in has no install rule, and lcabench does not link it.
find_path(SDSL_INCLUDE_DIR sdsl/rmq_support.hpp REQUIRED)
find_library(SDSL_LIBRARY sdsl REQUIRED)

add_library(sdsl_peer MODULE sdsl.cc)
target_include_directories(sdsl_peer PRIVATE ../algorithms/include)
target_include_directories(sdsl_peer SYSTEM PRIVATE "${SDSL_INCLUDE_DIR}")
target_link_libraries(sdsl_peer PRIVATE "${SDSL_LIBRARY}")
set_target_properties(sdsl_peer PROPERTIES OUTPUT_NAME sdsl PREFIX "")
# sdsl picks its bit instructions at compile time, and this is only ever run where it was built.
target_compile_options(sdsl_peer PRIVATE -march=native)

find_package(Threads REQUIRED)

file(GLOB method_sources CONFIGURE_DEPENDS rmq/*.c lca/*.c)
file(GLOB core_sources CONFIGURE_DEPENDS core/*.c)

function(lca_compile_settings target)
  target_include_directories(${target} PRIVATE include .)
  target_compile_definitions(${target} PRIVATE LCA_VERSION_TEXT="${PROJECT_VERSION}")
  set_target_properties(${target} PROPERTIES C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
endfunction()

add_library(lca_objects OBJECT ${core_sources} ${method_sources})
lca_compile_settings(lca_objects)

add_library(lca STATIC $<TARGET_OBJECTS:lca_objects>)
target_include_directories(lca PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(lca PRIVATE Threads::Threads)
add_library(lca::lca ALIAS lca)

add_library(lca_instrumented INTERFACE)
target_link_libraries(lca_instrumented INTERFACE lca)

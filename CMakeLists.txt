cmake_minimum_required(VERSION 3.18)
project(lcabench VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Benchmarks of lowest-common-ancestor and range-minimum algorithms")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" LCABENCH_TOP_LEVEL)
option(LCABENCH_PROGRAM "Build lcabench as well as liblca" ${LCABENCH_TOP_LEVEL})
option(LCABENCH_TESTS "Build the tests" OFF)
option(LCABENCH_NATIVE "Tune for this machine with -march=native" OFF)
option(LCABENCH_WERROR "Treat warnings as errors" OFF)
set(LCABENCH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(cmake/CompilerSettings.cmake)
add_subdirectory(algorithms)

if(LCABENCH_PROGRAM)
  enable_language(CXX)
  add_subdirectory(harness)
endif()

if(LCABENCH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

# find_package(lca) gives lca::lca, the static library, and lca::shared.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/lcaTargets.cmake")

# Writes build_facts.h, and leaves it untouched if nothing has changed.
set(commit "")
if(EXISTS "${SOURCE}/.git")
  execute_process(COMMAND git -C "${SOURCE}" describe --always --dirty --abbrev=12 --exclude=*
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(commit STREQUAL "")
  set(commit unknown)
endif()
string(STRIP "${FLAGS}" FLAGS)
string(REGEX REPLACE "([\\\"])" "\\\\\\1" FLAGS "${FLAGS}")
set(sanitized 0)
if(FLAGS MATCHES "-fsanitize")
  set(sanitized 1)
endif()
file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#define BUILD_COMMIT "@commit@"
#define BUILD_COMPILER "@COMPILER@"
#define BUILD_FLAGS "@FLAGS@"
#define BUILD_SANITIZED @sanitized@
]])

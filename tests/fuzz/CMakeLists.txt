# One libFuzzer executable for each NAME_fuzz.cpp, seeded from corpus/NAME/.

# Apple's Clang comes without it. scripts/test reads the answer and says so.
block()
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_FLAGS -fsanitize=fuzzer)
  check_cxx_source_compiles([[extern "C" int LLVMFuzzerTestOneInput() { return 0; }]]
    FOGLAB_HAS_LIBFUZZER)
endblock()
if(NOT FOGLAB_HAS_LIBFUZZER)
  return()
endif()

target_compile_options(core PRIVATE -fsanitize=fuzzer-no-link)

add_custom_target(fuzzers)
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzz.cpp)
foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM target)
  string(REGEX REPLACE "_fuzz$" "" name ${target})
  add_executable(${target} "${source}")
  target_compile_options(${target} PRIVATE ${FOGLAB_WARNINGS} -fsanitize=fuzzer)
  target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${target} PRIVATE core)
  add_dependencies(fuzzers ${target})

  # Given files rather than a folder, libFuzzer saves nothing, so each pass starts from the same.
  set(corpus "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}")
  file(GLOB seeds CONFIGURE_DEPENDS RELATIVE "${corpus}" "${corpus}/*")
  list(JOIN seeds , seeds)
  set(runs 50000)
  if(name STREQUAL link)
    set(runs 3000) # each one writes and reads two links
  elseif(name STREQUAL import)
    set(runs 3000) # each one sets up every engine's patterns
  endif()
  add_test(NAME ${target} WORKING_DIRECTORY "${corpus}"
    COMMAND ${target} -seed=1 -runs=${runs} -timeout=10 -verbosity=0 -seed_inputs=${seeds}
      "-artifact_prefix=${CMAKE_CURRENT_BINARY_DIR}/${name}-")
endforeach()

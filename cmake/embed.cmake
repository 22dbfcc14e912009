# embed_files(target file...) compiles files into a target. "shaders/fog.glsl" becomes
# `std::string_view embedded::fog_glsl()`, declared in "embedded/fog.glsl.h".

if(CMAKE_SCRIPT_MODE_FILE)
  file(READ "${INPUT}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  file(WRITE "${OUTPUT}" "#include <string_view>
namespace embedded {
std::string_view ${SYMBOL}() {
  static const unsigned char bytes[] = {${bytes}};
  return {reinterpret_cast<const char*>(bytes), sizeof bytes};
}
}
")
  return()
endif()

function(embed_files target)
  set(root "${CMAKE_BINARY_DIR}/generated")
  foreach(input IN LISTS ARGN)
    cmake_path(GET input FILENAME name)
    string(MAKE_C_IDENTIFIER "${name}" symbol)
    set(output "${root}/embedded/${name}.cpp")
    file(CONFIGURE OUTPUT "${root}/embedded/${name}.h" CONTENT "#pragma once
#include <string_view>
namespace embedded { std::string_view ${symbol}(); }
")
    add_custom_command(OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" "-DINPUT=${input}" "-DOUTPUT=${output}" -DSYMBOL=${symbol}
        -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      DEPENDS "${input}" "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Embedding ${name}" VERBATIM)
    target_sources(${target} PRIVATE "${output}")
  endforeach()
  target_include_directories(${target} SYSTEM PUBLIC "${root}")
endfunction()

# embed_function(target file name) embeds the text of one C++ function, for a lesson to quote, as
# `embedded::name()` in "embedded/name.h". It is cut again whenever the file changes.
function(embed_function target file name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  file(READ "${file}" source)
  if(NOT source MATCHES "\n([^ \n]+ ${name}\\(.*)")
    message(FATAL_ERROR "${file} does not define ${name}, which a lesson quotes.")
  endif()
  string(FIND "${CMAKE_MATCH_1}" "\n}" end)
  string(SUBSTRING "${CMAKE_MATCH_1}" 0 ${end} definition)
  set(cut "${CMAKE_BINARY_DIR}/generated/${name}")
  file(CONFIGURE OUTPUT "${cut}" CONTENT "@definition@\n}" @ONLY)
  embed_files(${target} "${cut}")
endfunction()

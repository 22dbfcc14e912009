# Nearly all the compiler's time goes on library headers, so compile_by_folder(target) makes each
# folder one translation unit. File-local names must therefore be unique within a folder.
option(FOGLAB_UNITY "Compile each folder as one translation unit" ON)

function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${FOGLAB_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  # Its macros and static names are not ours to keep unique.
  list(FILTER sources EXCLUDE REGEX "stb_image.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

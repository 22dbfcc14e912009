# Third-party code: the system's copy where there is one, else a pinned upstream commit.
include(FetchContent)

# Gets the sources only: SOURCE_SUBDIR names no folder, so that no upstream build file is run.
function(fetch_sources name repository commit)
  FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${commit} SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# Exposes the one folder `name`: the host's whole include folder would hide Emscripten's libc.
function(header_library name header repository commit upstream_folder)
  find_path(${name}_HEADERS ${header} NO_CMAKE_FIND_ROOT_PATH PATH_SUFFIXES ${name}
    PATHS /usr/include /usr/local/include /opt/homebrew/include)
  set(folder "${${name}_HEADERS}")
  if(NOT folder)
    fetch_sources(${name} ${repository} ${commit})
    set(folder "${${name}_SOURCE_DIR}/${upstream_folder}")
  endif()
  set(root "${CMAKE_BINARY_DIR}/include")
  # A copy, because Windows lets few users make a symbolic link. It keeps the files' dates.
  file(REMOVE_RECURSE "${root}/${name}")
  file(COPY "${folder}/" DESTINATION "${root}/${name}" NO_SOURCE_PERMISSIONS
    FILES_MATCHING REGEX "\\.(h|hpp|inl)$")
  add_library(${name}_headers INTERFACE)
  target_include_directories(${name}_headers SYSTEM INTERFACE "${root}")
endfunction()

header_library(glm glm.hpp https://github.com/g-truc/glm.git
  bf71a834948186f4097caa076cd2663c69a10e1e glm) # 0.9.9.8
header_library(stb stb_image.h https://github.com/nothings/stb.git
  8b5f1f37b5b75829fc72d38e7b5d4bcbf8a26d55 .) # stb_image 2.27

if(EMSCRIPTEN)
  fetch_sources(imgui https://github.com/ocornut/imgui.git
    d6cb3c923d28dcebb2d8d9605ccc7229ccef19eb) # 1.90.1
  set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
  list(TRANSFORM imgui_sources PREPEND "${imgui_SOURCE_DIR}/")
  add_library(imgui STATIC ${imgui_sources})
  target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}")
  # Newer compilers warn about its sources, which are not ours to mend.
  target_compile_options(imgui PRIVATE -w)
  target_compile_options(imgui PRIVATE "SHELL:-include \"${CMAKE_CURRENT_LIST_DIR}/imgui_unused.h\"")
  target_compile_definitions(imgui PUBLIC IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_DEBUG_TOOLS
    IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)
else()
  FetchContent_Declare(googletest GIT_REPOSITORY https://github.com/google/googletest.git
    GIT_TAG release-1.12.1 FIND_PACKAGE_ARGS NAMES GTest)
  FetchContent_MakeAvailable(googletest)
endif()

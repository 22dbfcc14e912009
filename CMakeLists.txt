cmake_minimum_required(VERSION 3.25)
project(FogLab VERSION 1.0.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(FOGLAB_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wreserved-identifier
  -Wno-missing-field-initializers -Werror)

if(EMSCRIPTEN)
  # Emscripten 3.1.6 turns inlining off, which leaves a call for every small function.
  set(build_flags -Oz -flto -finline-functions -fno-exceptions -fno-rtti
    -fno-c++-static-destructors -fmerge-all-constants
    # Every browser with WebGL2 has these instructions, and later Emscriptens use them unasked.
    -mbulk-memory -mnontrapping-fptoint -msign-ext)
  add_compile_definitions(NDEBUG)
else()
  set(build_flags -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
endif()
add_compile_options(${build_flags})
add_link_options(${build_flags})

include(cmake/dependencies.cmake)
include(cmake/embed.cmake)
include(cmake/unity.cmake)

# Everything that needs neither GL nor a browser, so that it also builds and is tested natively.
set(core_folders text colour fog image engines fit import export world scenes lessons settings frame
  instruments)
list(TRANSFORM core_folders REPLACE ".+" "src/\\0/*.cpp")
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS ${core_folders})
file(GLOB shaders CONFIGURE_DEPENDS shaders/*.glsl templates/*.*)
add_library(core STATIC ${core_sources})
target_include_directories(core PUBLIC src)
# For the shaders that are included as C++, which are not held to its warnings.
target_include_directories(core SYSTEM PRIVATE .)
target_compile_options(core PRIVATE ${FOGLAB_WARNINGS})
target_link_libraries(core PUBLIC glm_headers stb_headers)
embed_files(core ${shaders})
embed_function(core src/world/daylight.cpp litFogColour)
embed_function(core src/scenes/field.cpp isVisible)
compile_by_folder(core)

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
  include(cmake/decoder.cmake)
  include(cmake/importer.cmake)
  include(cmake/site.cmake)
else()
  enable_testing()
  add_subdirectory(tests)
endif()

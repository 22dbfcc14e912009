# The page's module: foglab.wasm, and foglab.js to start it.

find_program(NODE NAMES node nodejs REQUIRED NO_CMAKE_FIND_ROOT_PATH)

# Debian's Emscripten looks for acorn on NODE_PATH, which only Debian's own node sets.
if(EXISTS /usr/share/nodejs/acorn)
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env --modify
    NODE_PATH=path_list_append:/usr/share/nodejs)
endif()

set(fonts text.ttf bold.ttf)
list(TRANSFORM fonts PREPEND "${CMAKE_BINARY_DIR}/fonts/")
add_custom_command(OUTPUT ${fonts}
  COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/lib/fonts.js" "${CMAKE_BINARY_DIR}/fonts"
  DEPENDS scripts/lib/fonts.js package-lock.json
  COMMENT "Cutting the fonts down" VERBATIM)

file(GLOB page_sources CONFIGURE_DEPENDS src/app/*.cpp src/gl/*.cpp src/render/*.cpp src/ui/*.cpp)
add_executable(foglab ${page_sources})
embed_files(foglab ${fonts})
target_compile_options(foglab PRIVATE ${FOGLAB_WARNINGS})
compile_by_folder(foglab)
target_link_libraries(foglab PRIVATE core imgui)
target_link_options(foglab PRIVATE --no-entry
  -sBINARYEN_EXTRA_PASSES=-Oz,--reorder-functions # a second round finds another kilobyte
  -Wl,-mllvm,-inline-threshold=-40 # LLVM underrates what inlining costs in wasm
  -sMODULARIZE -sEXPORT_NAME=createModule -sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sINCOMING_MODULE_JS_API=instantiateWasm -sTEXTDECODER=2
  -sEXPORTED_FUNCTIONS=_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=UTF8ToString,stringToUTF8,lengthBytesUTF8
  -sMALLOC=emmalloc -sINITIAL_MEMORY=16MB -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=256KB
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_TRACK_ERRORS=0
  -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0 -sGL_WORKAROUND_SAFARI_GETCONTEXT_BUG=0)

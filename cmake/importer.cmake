# importer.wasm reads fog from text. The page fetches it on first use.
add_executable(importer src/app/importer/main.cpp)
set_target_properties(importer PROPERTIES SUFFIX .wasm)
target_compile_options(importer PRIVATE ${FOGLAB_WARNINGS})
target_link_libraries(importer PRIVATE core)
file(CONFIGURE OUTPUT importer-imports.js
  CONTENT "mergeInto(LibraryManager.library, { fetchText: function () {} });")
target_link_options(importer PRIVATE --no-entry -sSTANDALONE_WASM -sMALLOC=emmalloc
  -sINITIAL_MEMORY=4MB -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1048576
  "--js-library=${CMAKE_BINARY_DIR}/importer-imports.js")

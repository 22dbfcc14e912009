# The target `decoder` leaves decoder.js in the build folder: one classic script that holds the
# module for visitors' images. The page fetches it on first use.
block()
  cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
  set(folder "${CMAKE_BINARY_DIR}/decoder-parts")

  set(sources browser_formats decode exif header refusal square stb_formats stb_image tga)
  list(TRANSFORM sources REPLACE ".+" "${root}/src/image/\\0.cpp")
  add_executable(decoder_wasm ${sources} "${root}/src/colour/srgb.cpp"
    "${root}/src/app/decoder/main.cpp")
  set_target_properties(decoder_wasm PROPERTIES
    OUTPUT_NAME decoder SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY "${folder}")
  target_include_directories(decoder_wasm PRIVATE "${root}/src")
  compile_by_folder(decoder_wasm)
  # With -msse2 below, stb_image's x64 kernels for JPEG become WebAssembly's own vector instructions.
  target_compile_definitions(decoder_wasm PRIVATE STBI__X64_TARGET)
  target_link_libraries(decoder_wasm PRIVATE glm_headers stb_headers)
  # Here speed counts for more than size.
  target_compile_options(decoder_wasm PRIVATE ${FOGLAB_WARNINGS} -O3 -msimd128 -msse2)
  # Standalone, because it needs none of Emscripten's JavaScript. The library only declares our one
  # import, so that any other undefined symbol is still an error.
  file(CONFIGURE OUTPUT "${folder}/imports.js"
    CONTENT "mergeInto(LibraryManager.library, { reportProgress: function () {} });")
  target_link_options(decoder_wasm PRIVATE -O3 -msimd128 --no-entry -sSTANDALONE_WASM
    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=262144 "--js-library=${folder}/imports.js")

  # The banner names the function whose source web/files/serve-job.js reads.
  file(CONFIGURE OUTPUT "${folder}/entry.js" @ONLY CONTENT [[
import wasm from './decoder.wasm';
import { serveDecoder } from '@root@/web/images/image-worker.js';
serveDecoder(wasm);
]])
  add_custom_command(OUTPUT "${CMAKE_BINARY_DIR}/decoder.js"
    COMMAND "${root}/node_modules/.bin/esbuild" "${folder}/entry.js" --bundle --minify
      --format=iife --target=es2020 --loader:.wasm=base64 --log-level=warning
      "--banner:js=(function wholeScript(){" "--footer:js=})()"
      "--outfile=${CMAKE_BINARY_DIR}/decoder.js"
    DEPENDS decoder_wasm "${folder}/entry.js"
      "${root}/web/images/image-worker.js" "${root}/web/images/image-decoder.js"
      "${root}/web/files/serve-job.js" "${root}/web/page/wasm.js"
    COMMENT "Bundling decoder.js" VERBATIM)
  add_custom_target(decoder ALL DEPENDS "${CMAKE_BINARY_DIR}/decoder.js")
endblock()

# The finished static site, its installation and its archive.

set(FOGLAB_SITE_DIR "${CMAKE_BINARY_DIR}/site" CACHE PATH "Where the static site is written")

file(GLOB web_files CONFIGURE_DEPENDS web/*)
add_custom_command(OUTPUT "${FOGLAB_SITE_DIR}/index.html"
  COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/lib/site.js" "${CMAKE_BINARY_DIR}" "${FOGLAB_SITE_DIR}"
  DEPENDS foglab decoder "${CMAKE_BINARY_DIR}/decoder.js" scripts/lib/site.js ${web_files}
  COMMENT "Assembling the site" VERBATIM)
add_custom_target(site ALL DEPENDS "${FOGLAB_SITE_DIR}/index.html")

# Emscripten's loader is CommonJS, whatever the project's own package.json says.
file(CONFIGURE OUTPUT package.json CONTENT [[{"type": "commonjs"}]])

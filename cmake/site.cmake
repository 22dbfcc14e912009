# The finished static site, its installation and its archive.

set(FOGLAB_SITE_DIR "${CMAKE_BINARY_DIR}/site" CACHE PATH "Where the static site is written")

add_custom_command(OUTPUT "${CMAKE_BINARY_DIR}/notices.txt"
  COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/lib/notices.js" "${CMAKE_BINARY_DIR}"
    "${imgui_SOURCE_DIR}" "${EMSCRIPTEN_ROOT_PATH}"
  DEPENDS scripts/lib/notices.js LICENSE package-lock.json
  COMMENT "Collecting the licences" VERBATIM)

# site.js reads FOGLAB_URL from the environment, and scripts/build notes a change of it in this file.
file(TOUCH "${CMAKE_BINARY_DIR}/site-url")
file(GLOB_RECURSE web_files CONFIGURE_DEPENDS web/*)
add_custom_command(OUTPUT "${FOGLAB_SITE_DIR}/index.html"
  COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/lib/site.js" "${CMAKE_BINARY_DIR}"
    "${FOGLAB_SITE_DIR}"
  DEPENDS foglab decoder importer ${web_files} scripts/lib/site.js assets/pictures/preview.jpg
    assets/pictures/looks.webp
    "${CMAKE_BINARY_DIR}/decoder.js" "${CMAKE_BINARY_DIR}/notices.txt" "${CMAKE_BINARY_DIR}/site-url"
  COMMENT "Assembling the site" VERBATIM)
add_custom_target(site ALL DEPENDS "${FOGLAB_SITE_DIR}/index.html")

# Emscripten's loader is CommonJS, whatever the project's own package.json says.
file(CONFIGURE OUTPUT package.json CONTENT [[{"type": "commonjs"}]])

# The default prefix is a system folder or Emscripten's own, and neither is a place for a page.
if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
  set_property(CACHE CMAKE_INSTALL_PREFIX PROPERTY VALUE "${CMAKE_BINARY_DIR}/install")
endif()
install(DIRECTORY "${FOGLAB_SITE_DIR}/" DESTINATION .)

set(CPACK_GENERATOR TGZ ZIP)
set(CPACK_PACKAGE_FILE_NAME "fog-lab-${PROJECT_VERSION}")
set(CPACK_PACKAGE_DIRECTORY "${CMAKE_BINARY_DIR}")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit_tests ${unit_sources})
target_compile_options(unit_tests PRIVATE ${FOGLAB_WARNINGS} -O0)
target_compile_definitions(unit_tests PRIVATE "FOGLAB_ROOT=\"${PROJECT_SOURCE_DIR}\"")
compile_by_folder(unit_tests)
target_link_libraries(unit_tests PRIVATE core GTest::gtest_main)
foreach(shard 0 1)
  add_test(NAME unit_${shard} COMMAND unit_tests)
  set_tests_properties(unit_${shard} PROPERTIES
    ENVIRONMENT "GTEST_TOTAL_SHARDS=2;GTEST_SHARD_INDEX=${shard}")
endforeach()
add_subdirectory(fuzz)

add_executable(print_texels textures/print_texels.cpp)
target_compile_options(print_texels PRIVATE ${FOGLAB_WARNINGS})
target_link_libraries(print_texels PRIVATE core)

add_executable(settings_page docs/settings_page.cpp)
target_compile_options(settings_page PRIVATE ${FOGLAB_WARNINGS})
target_link_libraries(settings_page PRIVATE core)
add_test(NAME settings_page_is_current
  COMMAND sh -c [["$0" | diff - "$1" || ! echo "Run scripts/docs settings."]]
    $<TARGET_FILE:settings_page> "${PROJECT_SOURCE_DIR}/docs/settings.md")

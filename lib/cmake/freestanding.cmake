# SPDX-License-Identifier: MIT
# What every CMake build of the freestanding library needs. Sets fpsin_root, fpsin_version,
# fpsin_sources and fpsin_definitions. ESP-IDF also reads it as a script, so it makes no target.

get_filename_component(fpsin_root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
file(STRINGS "${fpsin_root}/meson.build" fpsin_version REGEX "^ +version: ")
string(REGEX MATCH "[0-9.]+" fpsin_version "${fpsin_version}")
file(STRINGS "${fpsin_root}/lib/freestanding.txt" fpsin_sources)
list(TRANSFORM fpsin_sources PREPEND "${fpsin_root}/lib/")
set(fpsin_definitions FPSIN_FREESTANDING "FPSIN_VERSION=\"${fpsin_version}\"")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
             "${fpsin_root}/meson.build" "${fpsin_root}/lib/freestanding.txt"
             "${fpsin_root}/lib/backends.txt")

# SPDX-License-Identifier: MIT
# For firmware that takes this tree by add_subdirectory(), FetchContent or as an ESP-IDF component:
#
#   fpsin::inline   the headers alone
#   fpsin::fpsin    the freestanding library
#
# The library for a desktop, with its vector back ends, is built by Meson.
cmake_minimum_required(VERSION 3.13...3.31)

set(root "${CMAKE_CURRENT_LIST_DIR}")
file(STRINGS "${root}/meson.build" version REGEX "^ +version: ")
string(REGEX MATCH "[0-9.]+" version "${version}")
file(STRINGS "${root}/lib/freestanding.txt" sources)
list(TRANSFORM sources PREPEND "${root}/lib/")
set(definitions FPSIN_FREESTANDING "FPSIN_VERSION=\"${version}\"")

if(ESP_PLATFORM)
  idf_component_register(SRCS ${sources} INCLUDE_DIRS include PRIV_INCLUDE_DIRS lib)
  target_compile_definitions(${COMPONENT_LIB} PRIVATE ${definitions})
  return()
endif()

project(fpsin VERSION ${version} LANGUAGES C)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS meson.build lib/freestanding.txt)

add_library(fpsin_inline INTERFACE)
add_library(fpsin::inline ALIAS fpsin_inline)
target_include_directories(fpsin_inline INTERFACE include)

add_library(fpsin STATIC ${sources})
add_library(fpsin::fpsin ALIAS fpsin)
target_link_libraries(fpsin PUBLIC fpsin_inline)
# Ahead of the parent's directories, which may hold headers of the same names.
target_include_directories(fpsin BEFORE PRIVATE lib)
target_compile_definitions(fpsin PRIVATE ${definitions})
set_target_properties(fpsin PROPERTIES C_STANDARD 11)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  target_compile_options(fpsin PRIVATE -ffreestanding -ffunction-sections -fdata-sections)
endif()
# A parent that wants only the headers compiles nothing.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  set_target_properties(fpsin PROPERTIES EXCLUDE_FROM_ALL TRUE)
endif()

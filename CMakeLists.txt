# SPDX-License-Identifier: MIT
# For a project that takes this tree by add_subdirectory(), FetchContent or as an ESP-IDF component:
#
#   fpsin::inline   the headers alone
#   fpsin::fpsin    the library: with its vector back ends on a desktop, and otherwise freestanding
cmake_minimum_required(VERSION 3.13...3.31)

include("${CMAKE_CURRENT_LIST_DIR}/lib/cmake/freestanding.cmake")

# A component that adds this tree as a subdirectory hands down ESP_PLATFORM and its own directory.
if(ESP_PLATFORM AND COMPONENT_DIR)
  get_filename_component(component "${COMPONENT_DIR}" REALPATH)
  get_filename_component(here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
  if(component STREQUAL here)
    idf_component_register(SRCS ${fpsin_sources} INCLUDE_DIRS include PRIV_INCLUDE_DIRS lib)
    target_compile_definitions(${COMPONENT_LIB} PRIVATE ${fpsin_definitions})
    return()
  endif()
endif()

project(fpsin VERSION ${fpsin_version} LANGUAGES C)

add_library(fpsin_inline INTERFACE)
add_library(fpsin::inline ALIAS fpsin_inline)
target_include_directories(fpsin_inline INTERFACE include)

# fpsin_choose_library() adds one of the two dispatchers.
list(REMOVE_ITEM fpsin_sources "${fpsin_root}/lib/dispatch_none.c")
list(REMOVE_ITEM fpsin_definitions FPSIN_FREESTANDING)
add_library(fpsin STATIC ${fpsin_sources})
add_library(fpsin::fpsin ALIAS fpsin)
target_link_libraries(fpsin PUBLIC fpsin_inline)
# Ahead of the parent's directories, which may hold headers of the same names.
target_include_directories(fpsin BEFORE PRIVATE lib)
target_compile_definitions(fpsin PRIVATE ${fpsin_definitions})
set_target_properties(fpsin PROPERTIES C_STANDARD 11)
set(gnu_like FALSE)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  set(gnu_like TRUE)
  target_compile_options(fpsin PRIVATE -ffunction-sections -fdata-sections)
endif()
# A parent that wants only the headers compiles nothing.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  set_target_properties(fpsin PROPERTIES EXCLUDE_FROM_ALL TRUE)
endif()

if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
  include(lib/cmake/cpu_flags.cmake)
  file(GLOB every_source lib/*.c lib/*/*.c)
  fpsin_follow_users_cpu_flags(${gnu_like} "${every_source}")
elseif(CMAKE_CROSSCOMPILING)
  message(WARNING "Before CMake 3.19, fpsin cannot see flags such as -mcpu on your targets. Put "
                  "them in CMAKE_C_FLAGS, or repeat them in target_compile_options(fpsin PRIVATE).")
  get_directory_property(inherited COMPILE_OPTIONS)
  if(gnu_like AND NOT "${CMAKE_C_FLAGS} ${inherited}" MATCHES "-m(cpu|arch)=")
    target_compile_options(fpsin PRIVATE "-include${fpsin_root}/lib/cmake/needs_a_core.h")
  endif()
endif()

include(lib/cmake/hosted.cmake)
fpsin_choose_library(${gnu_like})

# SPDX-License-Identifier: MIT
# Gives the target fpsin the CPU flags of its users, the targets that link it.
#
# CMake hands flags from a library to its users, never back. So a firmware with -mcpu on a target
# would get a library for the compiler's default CPU, and linkers accept most such mixtures.
#
# The users are known once the whole project has been read, and their flags only when the build is
# generated. So those go to a file, from which choose_cpu_flags.cmake picks during the build. A
# generator expression on fpsin cannot: there CMake expands each interface target only once.

function(_fpsin_targets_below directory out)
  get_directory_property(targets DIRECTORY "${directory}" BUILDSYSTEM_TARGETS)
  get_directory_property(children DIRECTORY "${directory}" SUBDIRECTORIES)
  foreach(child IN LISTS children)
    _fpsin_targets_below("${child}" more)
    list(APPEND targets ${more})
  endforeach()
  set(${out} "${targets}" PARENT_SCOPE)
endfunction()

# The targets that a list of libraries names, also inside generator expressions or by an alias.
function(_fpsin_targets_in libraries out)
  set(targets "")
  string(REGEX MATCHALL "[A-Za-z0-9_.+-]+(::[A-Za-z0-9_.+-]+)*" names "${libraries}")
  foreach(name IN LISTS names)
    if(TARGET "${name}")
      get_property(original TARGET "${name}" PROPERTY ALIASED_TARGET)
      list(APPEND targets "${name}" ${original})
    endif()
  endforeach()
  set(${out} "${targets}" PARENT_SCOPE)
endfunction()

# The targets that compile code and link fpsin, however indirectly.
function(_fpsin_users out)
  _fpsin_targets_below("${CMAKE_SOURCE_DIR}" targets)
  foreach(target IN LISTS targets)
    get_property(own TARGET ${target} PROPERTY LINK_LIBRARIES)
    get_property(passed_on TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
    _fpsin_targets_in("${own};${passed_on}" libraries)
    foreach(library IN LISTS libraries)
      list(APPEND _fpsin_users_of_${library} ${target})
    endforeach()
  endforeach()

  set(users "")
  set(seen fpsin)
  set(waiting ${_fpsin_users_of_fpsin})
  while(waiting)
    list(POP_FRONT waiting target)
    if(NOT target IN_LIST seen)
      list(APPEND seen ${target})
      list(APPEND waiting ${_fpsin_users_of_${target}})
      get_property(type TARGET ${target} PROPERTY TYPE)
      if(NOT type STREQUAL "INTERFACE_LIBRARY")
        list(APPEND users ${target})
      endif()
    endif()
  endwhile()
  set(${out} "${users}" PARENT_SCOPE)
endfunction()

# Appends lines that set strings_of_TARGET and options_of_TARGET to all of a target's flags.
function(_fpsin_describe target text)
  get_property(directory TARGET ${target} PROPERTY SOURCE_DIR)
  get_directory_property(strings DIRECTORY "${directory}" DEFINITION CMAKE_C_FLAGS)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  get_directory_property(by_type DIRECTORY "${directory}" DEFINITION CMAKE_C_FLAGS_${type})
  get_property(own TARGET ${target} PROPERTY COMPILE_FLAGS)
  string(APPEND ${text}
         "set(strings_of_${target} [==[${strings} ${by_type} ${own}]==])\n"
         "set(options_of_${target} [==[$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>]==])\n")
  set(${text} "${${text}}" PARENT_SCOPE)
endfunction()

function(_fpsin_write_users)
  _fpsin_users(users)
  get_property(source_dir TARGET fpsin PROPERTY SOURCE_DIR)
  get_property(binary_dir TARGET fpsin PROPERTY BINARY_DIR)
  get_directory_property(inherited DIRECTORY "${source_dir}" COMPILE_OPTIONS)
  set(lines "set(users ${users})\nset(inherited_options [==[${inherited}]==])\n")
  string(APPEND lines "set(own_strings [==[$<TARGET_PROPERTY:fpsin,COMPILE_FLAGS>]==])\n")
  foreach(target IN ITEMS fpsin ${users})
    _fpsin_describe(${target} lines)
  endforeach()
  file(GENERATE OUTPUT "${binary_dir}/users$<CONFIG>.cmake" CONTENT "${lines}"
       CONDITION "$<COMPILE_LANGUAGE:C>" TARGET fpsin)
endfunction()

# `gnu_like` says whether the compiler reads flags from @FILE. `sources` are all that fpsin may get.
function(fpsin_follow_users_cpu_flags gnu_like sources)
  set(hosted FALSE)
  if(CMAKE_C_PLATFORM_ID AND NOT CMAKE_SYSTEM_NAME MATCHES "^Generic")
    set(hosted TRUE)
  endif()
  if(hosted AND NOT gnu_like)
    return()
  endif()

  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/choose_cpu_flags.cmake")
  set(users "${CMAKE_CURRENT_BINARY_DIR}/users$<CONFIG>.cmake")
  set(flags "${CMAKE_CURRENT_BINARY_DIR}/cpu_flags.txt")
  add_custom_command(
    OUTPUT "${flags}" DEPENDS "${script}" "${users}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DINPUT=${users}" "-DOUTPUT=${flags}" -DHOSTED=${hosted}
            -DGNU_LIKE=${gnu_like} -P "${script}")
  set_property(SOURCE ${sources} APPEND PROPERTY OBJECT_DEPENDS "${flags}")
  if(gnu_like)
    # A source's options come last, so they override the toolchain's as the users' do.
    set_property(SOURCE ${sources} APPEND PROPERTY COMPILE_OPTIONS "@${flags}")
  endif()
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _fpsin_write_users)
endfunction()

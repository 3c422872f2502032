# Runs at the first project() call. Once the project has defined all its targets, it gives each one ccache and the
# cell's flags. Doing that last shows what the project set itself, which is then neither replaced nor doubled.
include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

# A cell sets both compilers. Reading them spares a project of one language CMake's warning about the other.
if(CMAKE_C_COMPILER OR CMAKE_CXX_COMPILER)
endif()

function(_cmake_matrix_add_ccache target directory language)
  get_property(global_rule GLOBAL PROPERTY RULE_LAUNCH_COMPILE)
  get_property(target_rule TARGET "${target}" PROPERTY RULE_LAUNCH_COMPILE)
  get_property(directory_rule DIRECTORY "${directory}" PROPERTY RULE_LAUNCH_COMPILE)
  get_property(launcher TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER)
  get_directory_property(compiler DIRECTORY "${directory}" DEFINITION CMAKE_${language}_COMPILER)
  get_filename_component(compiler "${compiler}" REALPATH)
  if(NOT (global_rule OR target_rule OR directory_rule OR launcher OR compiler MATCHES "/(s?ccache|distcc|icecc)[^/]*$"))
    set_property(TARGET "${target}" PROPERTY ${language}_COMPILER_LAUNCHER "${CMAKE_MATRIX_CCACHE}")
  endif()

  # Clang otherwise writes the headers' times into a precompiled header, and rejects the cached one in a new checkout.
  get_directory_property(id DIRECTORY "${directory}" DEFINITION CMAKE_${language}_COMPILER_ID)
  if(id MATCHES "Clang")
    set(precompiles "$<BOOL:$<TARGET_PROPERTY:PRECOMPILE_HEADERS>>")
    set_property(TARGET "${target}" APPEND PROPERTY COMPILE_OPTIONS
      "$<$<AND:$<COMPILE_LANGUAGE:${language}>,${precompiles}>:SHELL:-Xclang -fno-pch-timestamp>")
  endif()
endfunction()

# The flags come through CFLAGS and CXXFLAGS, which a project or a preset can overwrite.
function(_cmake_matrix_restore_flags target directory language)
  get_directory_property(flags DIRECTORY "${directory}" DEFINITION CMAKE_${language}_FLAGS)
  string(FIND "${flags}" "${CMAKE_MATRIX_FLAGS}" position)
  if(position EQUAL -1)
    string(REPLACE "," "$<COMMA>" options "SHELL:${CMAKE_MATRIX_FLAGS}")
    set_property(TARGET "${target}" APPEND PROPERTY COMPILE_OPTIONS "$<$<COMPILE_LANGUAGE:${language}>:${options}>")
    set_property(TARGET "${target}" APPEND PROPERTY LINK_OPTIONS "${options}")
  endif()
endfunction()

function(_cmake_matrix_visit directory)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  list(FILTER languages INCLUDE REGEX "^(C|CXX|OBJC|OBJCXX|CUDA)$")
  get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(type TARGET "${target}" PROPERTY TYPE)
    if(type MATCHES "^(UTILITY|INTERFACE_LIBRARY)$")
      continue()
    endif()
    foreach(language IN LISTS languages)
      if(CMAKE_MATRIX_CCACHE)
        _cmake_matrix_add_ccache("${target}" "${directory}" ${language})
      endif()
      if(CMAKE_MATRIX_FLAGS AND language MATCHES "^(C|CXX)$")
        _cmake_matrix_restore_flags("${target}" "${directory}" ${language})
      endif()
    endforeach()
  endforeach()

  get_property(children DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)
  foreach(child IN LISTS children)
    _cmake_matrix_visit("${child}")
  endforeach()
endfunction()

# Deferred twice, to come after the calls that the project defers.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL
  cmake_language DEFER CALL _cmake_matrix_visit "${CMAKE_SOURCE_DIR}")

cmake_policy(POP)

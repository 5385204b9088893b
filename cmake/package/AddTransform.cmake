# rankfft_add_transform(<target> NAME <name> SHAPE <sizes> | SN <n> | ROOK <n>
#                       [NORM <norm>] [ORDER <order>] [BASIS <basis>] [ALGORITHM <algorithm>]
#                       [THREADS <n>] [FLOAT] [BATCH] [NATIVE])
#
# Emits a design at build time and links it into <target>, which can then include <name>.h. The keywords
# are the options of `rankfft emit`; NATIVE compiles for the CPU of the machine that builds.
function(rankfft_add_transform target)
  set(valued NAME SHAPE SN ROOK NORM ORDER BASIS ALGORITHM THREADS)
  cmake_parse_arguments(PARSE_ARGV 1 given "FLOAT;BATCH;NATIVE" "${valued}" "")
  if(DEFINED given_UNPARSED_ARGUMENTS OR DEFINED given_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "rankfft_add_transform: cannot use '${given_UNPARSED_ARGUMENTS}${given_KEYWORDS_MISSING_VALUES}'")
  elseif(NOT "${given_NAME}" MATCHES "^[A-Za-z_][A-Za-z0-9_]*$")
    message(FATAL_ERROR "rankfft_add_transform: NAME takes a C identifier, not '${given_NAME}'")
  elseif(NOT CMAKE_C_COMPILER_LOADED)
    message(FATAL_ERROR "rankfft_add_transform: emitted code is C, so add C to the project's LANGUAGES")
  endif()

  set(options "")
  foreach(keyword IN LISTS valued ITEMS FLOAT BATCH)
    string(TOLOWER --${keyword} option)
    if(keyword IN_LIST valued AND DEFINED given_${keyword})
      list(APPEND options "${option}=${given_${keyword}}")
    elseif(given_${keyword})
      list(APPEND options ${option})
    endif()
  endforeach()

  # CMake must know the sources before the generator has run, so these include the emitted files.
  set(library ${target}_${given_NAME})
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${library}.rankfft")
  set(units "")
  foreach(number RANGE 1 6)
    list(APPEND units "${folder}/unit${number}.c")
  endforeach()
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/IncludeUnits.cmake")
  add_custom_command(OUTPUT ${units} "${folder}/emitted/${given_NAME}.h"
    COMMAND ${CMAKE_COMMAND} -E rm -rf "${folder}/emitted"
    COMMAND rankfft::program emit ${options} -o "${folder}/emitted"
    COMMAND ${CMAKE_COMMAND} "-DFOLDER=${folder}/emitted" "-DUNITS=${units}" -P "${script}"
    DEPENDS rankfft::program "${script}" COMMENT "Emitting the transform ${given_NAME}" VERBATIM)

  add_library(${library} STATIC ${units})
  set_target_properties(${library} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
  target_include_directories(${library} INTERFACE "$<BUILD_INTERFACE:${folder}/emitted>")
  target_compile_options(${library} PRIVATE -O2 $<$<BOOL:${given_NATIVE}>:-march=native>)
  if(given_THREADS GREATER 1)
    find_package(OpenMP REQUIRED COMPONENTS C)
    target_link_libraries(${library} PRIVATE OpenMP::OpenMP_C)
  endif()
  # target_link_libraries would have to match the signature, plain or keyword, that the caller uses.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES $<BUILD_INTERFACE:${library}>)
endfunction()

set(warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wcast-qual -Wvla -Wundef -Wformat=2 -Wno-format-nonliteral $<$<BOOL:${RANKFFT_STRICT}>:-Werror>)

file(GLOB embedded CONFIGURE_DEPENDS ../templates/* ../runtime/*)
add_custom_command(OUTPUT embedded.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=embedded.c
          -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${embedded} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake VERBATIM)

# Whatever can change generated code is part of the key of every cached kernel.
file(GLOB generator CONFIGURE_DEPENDS base/* young/* factor/* plan/* emit/* jit/*)
add_custom_command(OUTPUT fingerprint.c
  COMMAND ${CMAKE_COMMAND} "-DFILES=${generator};${embedded}" -DOUTPUT=fingerprint.c
          -P ${PROJECT_SOURCE_DIR}/cmake/Fingerprint.cmake
  DEPENDS ${generator} ${embedded} ${PROJECT_SOURCE_DIR}/cmake/Fingerprint.cmake VERBATIM)

include(${PROJECT_SOURCE_DIR}/cmake/Libtcc.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/Hosted.cmake)

# The library with its inner symbols, for the program and the tests.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.c)
list(FILTER sources EXCLUDE REGEX "^cli/")
add_library(rankfft_internal STATIC ${sources} embedded.c fingerprint.c ${hosted_sources} ${libtcc_object})
target_include_directories(rankfft_internal PUBLIC . include ../runtime)
target_compile_options(rankfft_internal PRIVATE ${warnings})
target_link_libraries(rankfft_internal PUBLIC rankfft_dependencies)

file(GLOB command_files CONFIGURE_DEPENDS cli/commands/*.c)
set(declarations "")
set(rows "")
foreach(file IN LISTS command_files)
  get_filename_component(name ${file} NAME_WE)
  string(APPEND declarations "extern const Command ${name}_command;\n")
  string(APPEND rows "&${name}_command, ")
endforeach()
file(CONFIGURE OUTPUT commands.c
  CONTENT "#include \"cli/command.h\"\n${declarations}const Command *const commands[] = {${rows}0};\n")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(rankfft_program ${cli_sources} ${command_files} ${CMAKE_CURRENT_BINARY_DIR}/commands.c)
set_target_properties(rankfft_program PROPERTIES OUTPUT_NAME rankfft RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(rankfft_program PRIVATE ${warnings})
target_link_libraries(rankfft_program PRIVATE rankfft_internal)

add_custom_target(rankfft_product DEPENDS rankfft_program)

# The libraries that the product links, gathered in the target rankfft_dependencies. Their names are in
# rankfft_libraries, for users of the static library.
set(rankfft_libraries pthread ${CMAKE_DL_LIBS} m)
add_library(rankfft_dependencies INTERFACE)
target_link_libraries(rankfft_dependencies INTERFACE ${rankfft_libraries})

function(rankfft_find library header package)
  find_path(RANKFFT_${library}_INCLUDE ${header})
  find_library(RANKFFT_${library}_LIBRARY ${library})
  if(NOT RANKFFT_${library}_INCLUDE OR NOT RANKFFT_${library}_LIBRARY)
    message(FATAL_ERROR "lib${library} was not found. On Debian and Ubuntu it is the package ${package}.")
  endif()
  target_include_directories(rankfft_dependencies SYSTEM INTERFACE ${RANKFFT_${library}_INCLUDE})
endfunction()

function(rankfft_require library header package)
  rankfft_find(${library} ${header} ${package})
  target_link_libraries(rankfft_dependencies INTERFACE ${RANKFFT_${library}_LIBRARY})
  set(rankfft_libraries ${library} ${rankfft_libraries} PARENT_SCOPE)
endfunction()

rankfft_find(tcc libtcc.h libtcc-dev)
rankfft_require(gmp gmp.h libgmp-dev)
rankfft_require(flint flint/flint.h libflint-dev)
rankfft_require(csv csv.h libcsv-dev)
rankfft_require(jansson jansson.h libjansson-dev)
rankfft_find(openblas cblas.h libopenblas-dev) # base/blas.c loads it

# Without OpenMP, the threads of libtcc's plans take turns.
find_package(OpenMP COMPONENTS C)
target_link_libraries(rankfft_dependencies INTERFACE ${OpenMP_C_LIBRARIES})
list(PREPEND rankfft_libraries ${OpenMP_C_LIB_NAMES})
list(REMOVE_DUPLICATES rankfft_libraries)

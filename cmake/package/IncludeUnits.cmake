# cmake -DFOLDER=... -DUNITS=... -P IncludeUnits.cmake: writes each of the units so that it includes one C
# file of the folder, or none.
file(GLOB emitted "${FOLDER}/*.c")
foreach(unit IN LISTS UNITS)
  if(emitted)
    list(POP_FRONT emitted file)
    file(WRITE "${unit}" "#include \"${file}\"\n")
  else()
    file(WRITE "${unit}" "typedef int rankfft_no_unit;\n")
  endif()
endforeach()
if(emitted)
  message(FATAL_ERROR "rankfft_add_transform has too few units for ${emitted}")
endif()

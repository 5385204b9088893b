# cmake -DFILES=... -DOUTPUT=... -P Fingerprint.cmake: writes one hash of the files as a string in C.
set(hashes "")
foreach(file IN ITEMS ${FILES})
  file(SHA256 "${file}" hash)
  string(APPEND hashes ${hash})
endforeach()
string(SHA256 hash "${hashes}")
file(WRITE "${OUTPUT}" "#include \"jit/cache.h\"\nconst char generator_fingerprint[] = \"${hash}\";\n")

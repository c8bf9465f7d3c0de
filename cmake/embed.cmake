# Script mode. Writes OUTPUT: one {"path", "text"} initialiser for each of PATHS under ROOT.
set(entries "")
foreach(path IN LISTS PATHS)
    file(READ "${ROOT}/${path}" text)
    string(APPEND entries "{\"${path}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "${entries}")

# Script mode. Writes OUTPUT: one {"path", "text"} initialiser for each file under ROOT.
file(GLOB_RECURSE paths RELATIVE "${ROOT}" "${ROOT}/*.glsl" "${ROOT}/*.vert" "${ROOT}/*.frag")
set(entries "")
foreach(path IN LISTS paths)
    file(READ "${ROOT}/${path}" text)
    string(APPEND entries "{\"${path}\", R\"glsl(${text})glsl\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "${entries}")

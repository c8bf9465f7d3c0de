# Turns the rows of shaders/tonemap/table.cmake into C++ and GLSL under ${generated}.

set(tone_number 0)
foreach(text IN ITEMS rows includes cases)
    set(tone_${text} "")
endforeach()

macro(tone_mapper name kind needs title help source)
    if(NOT "${kind}" MATCHES "^((sdr-)?(curve|color)|transform)$")
        message(FATAL_ERROR "tone mapper ${name}: \"${kind}\" is not one of the five kinds")
    endif()

    set(function ${name})
    while(function MATCHES "-(.)")
        string(TOUPPER ${CMAKE_MATCH_1} capital)
        string(REPLACE ${CMAKE_MATCH_0} ${capital} function ${function})
    endwhile()

    set(is_color true)
    if("${kind}" MATCHES curve)
        set(is_color false)
    endif()
    set(is_sdr false)
    if("${kind}" MATCHES ^sdr)
        set(is_sdr true)
    endif()
    set(maps_gamut false)
    if("${kind}" MATCHES transform)
        set(maps_gamut true)
    endif()
    string(REPLACE " " ", p." arguments " ${needs}")
    string(REPLACE p.headroom headroom call "${function}(rgb${arguments})")

    string(APPEND tone_rows "    {ToneMapper::${function}, \"${name}\", R\"(${title})\", R\"(${help} ${source})\", "
        "\"${function}\", \"${needs}\", \"${call}\", ${is_color}, ${is_sdr}, ${maps_gamut}},\n")
    string(APPEND tone_includes "#include \"tonemap/${name}.glsl\"\n")
    string(APPEND tone_cases "    case ${tone_number}: return ${call};\n")
    math(EXPR tone_number "${tone_number} + 1")
endmacro()
include(${PROJECT_SOURCE_DIR}/shaders/tonemap/table.cmake)

configure_file(${PROJECT_SOURCE_DIR}/shaders/tonemap/switch.glsl.in ${generated}/tonemap/switch.glsl @ONLY)
file(CONFIGURE OUTPUT ${generated}/tone_mappers.inc CONTENT "@tone_rows@" @ONLY)

# Turns the rows of shaders/tonemap/table.cmake into C++ and GLSL under ${generated}.

set(tone_number 0)
foreach(text IN ITEMS enumerators rows includes curve_cases color_cases)
    set(tone_${text} "")
endforeach()

macro(tone_mapper name kind title help)
    if(NOT "${kind}" MATCHES "^(sdr-)?(curve|color)$")
        message(FATAL_ERROR "tone mapper ${name}: \"${kind}\" is not one of the four kinds")
    endif()
    set(form ${CMAKE_MATCH_2})

    set(function ${name})
    while(function MATCHES "-(.)")
        string(TOUPPER ${CMAKE_MATCH_1} capital)
        string(REPLACE ${CMAKE_MATCH_0} ${capital} function ${function})
    endwhile()

    set(is_color false)
    set(arguments x)
    if(form STREQUAL "color")
        set(is_color true)
        set(arguments rgb)
    endif()
    set(is_sdr true)
    if(form STREQUAL "${kind}")
        set(is_sdr false)
        string(APPEND arguments ", p")
    endif()
    set(call "${function}(${arguments})")

    string(APPEND tone_enumerators "    ${function} = ${tone_number},  ///< ${help}\n")
    string(APPEND tone_rows "    {ToneMapper::${function}, \"${name}\", R\"(${title})\", R\"(${help})\", "
        "\"${call}\", ${is_color}, ${is_sdr}},\n")
    string(APPEND tone_includes "#include \"tonemap/${name}.glsl\"\n")
    string(APPEND tone_${form}_cases "    case ${tone_number}: return ${call};\n")
    math(EXPR tone_number "${tone_number} + 1")
endmacro()
include(${PROJECT_SOURCE_DIR}/shaders/tonemap/table.cmake)

configure_file(include/hdrlab/tone_mapper.hpp.in ${generated}/include/hdrlab/tone_mapper.hpp @ONLY)
configure_file(${PROJECT_SOURCE_DIR}/shaders/tonemap/switch.glsl.in ${generated}/tonemap/switch.glsl @ONLY)
file(CONFIGURE OUTPUT ${generated}/tone_mappers.inc CONTENT "@tone_rows@" @ONLY)

// A colour look-up table (LUT), laid out as in a .cube file.
#pragma once

// Its 1D or its 3D table, with `size` entries along a side, for inputs from `lowest` to `lowest` +
// `range`. The 3D table's rows come after the 1D table's.
struct LutTable {
    int size;
    int firstRow;
    vec3 lowest;
    vec3 range;
#ifdef __cplusplus
    const Rgb* rows;
#endif
};

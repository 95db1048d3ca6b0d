# Matrices, rings and maps.
exceptions:
  shape_does_not_fit:
    message: "“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape."
  shape_panels_uneven:
    message: "{field}: a matrix of {size} can't be divided into {panels} equal panels."
  shape_size_invalid:
    message: "{field}: “{value}” is not a width and a height, such as 32x8."
  shape_unknown:
    message: "{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, or a map."

//! From a graph to geometry, and from geometry to SVG, TikZ and DOT.

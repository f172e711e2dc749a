//! Whether a subgroup is a free factor.

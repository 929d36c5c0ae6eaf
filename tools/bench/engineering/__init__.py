"""Engineers' systems on graded meshes and in SI units, and `solve` with no flags against PARDISO on them."""

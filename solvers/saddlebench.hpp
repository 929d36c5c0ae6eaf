#pragma once

// All that is needed to build or read a system and to solve it.

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/stokes.hpp>
#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/solver.hpp>
#include <saddlebench/solvers/threads.hpp>

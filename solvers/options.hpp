#pragma once

#include <saddlebench/matrices/options.hpp>

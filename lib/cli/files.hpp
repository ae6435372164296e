#pragma once

// The files that a command line names.

#include <string>

#include "cli/arguments.hpp"

namespace rootcert::cli {

/// INPUT as a file if there is one of that name, and otherwise as a polynomial.
Reading read_input(const std::string& input, const ReadOptions& options);

/// Throws InputError if there is no such file, and suggests one with a similar name.
void require_file(const std::string& name);

/// Throws InputError, before any work is done, if an output has no folder or would replace an
/// input.
void check_output_files(const Arguments& arguments);

}  // namespace rootcert::cli

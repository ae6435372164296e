#include <csignal>
#include <exception>
#include <new>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"

int main(int argc, char** argv) {
  using namespace rootcert::cli;
  // A write past the limit on file size then fails, and its draft is removed.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    const std::optional<Arguments> arguments =
        parse_arguments({argv + (argc > 0 ? 1 : 0), argv + argc});
    if (!arguments) return kProved;
    return arguments->batch ? run_batch(*arguments) : run_command(*arguments);
  } catch (const std::bad_alloc&) {
    tell_user("out of memory");
  } catch (const std::exception& error) {
    tell_user(error.what());
  }
  return kBadInput;
}
